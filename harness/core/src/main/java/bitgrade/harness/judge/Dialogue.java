package bitgrade.harness.judge;

import bitgrade.authoring.Reads;
import bitgrade.authoring.Watched;
import bitgrade.authoring.content.Copies;
import bitgrade.worker.wire.Handle;
import bitgrade.worker.wire.Header;
import bitgrade.worker.wire.Input;
import bitgrade.worker.wire.Operation;
import bitgrade.worker.wire.Outcome;
import bitgrade.worker.wire.Output;
import bitgrade.worker.wire.ReadLog;
import bitgrade.worker.wire.Reply;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The proxies of one solution and of the objects that it returns, for the length of one case. */
final class Dialogue {
    /**
     * A reply that a proxy can act out.
     *
     * @param value what was returned, decoded
     * @param thrown what to throw in its place
     * @param inPlace whether the method is meant to change its arguments, so that the caller should see the changes
     */
    record Turn(
            Reply reply, @Nullable Object value, @Nullable Throwable thrown, boolean inPlace) {
        /** Of a reply that returned or threw. */
        static Turn of(Operation operation, Reply reply, boolean inPlace) {
            return reply.outcome() == Outcome.THREW
                    ? new Turn(reply, null, reply.thrown().instance(), inPlace)
                    : new Turn(reply, operation.readAnswer(reply.answer()).value(), null, inPlace);
        }
    }

    /** Whoever answers the calls. */
    interface Partner {
        Turn answer(Operation operation, Ask ask);
    }

    private final Bench bench;
    private final Partner partner;
    private @Nullable Ask last;
    private int slots;

    Dialogue(Bench bench, Partner partner) {
        this.bench = bench;
        this.partner = partner;
    }

    Object solution() {
        return proxy(bench.exercise().api(), Header.SOLUTION);
    }

    /** Whether the answer to a call rightly depends on earlier calls, or later ones on it. */
    static boolean isLinked(Bench bench, Operation operation) {
        return bench.exercise().keepsState() || operation.involvesHandles();
    }

    /** Makes a call on the object in a slot. */
    @Nullable
    Object call(int receiver, Method method, @Nullable Object[] arguments) throws Throwable {
        Operation operation = bench.operations().of(method);
        @Nullable Object[] sent = Arrays.copyOf(arguments, arguments.length, Object[].class);
        int watched = 0;
        for (int i = 0; i < sent.length; i++) {
            watched |= sent[i] instanceof Watched ? 1 << i : 0;
            sent[i] = Handle.standsFor(method.getParameterTypes()[i]) ? handleOf(sent[i]) : sent[i];
        }
        boolean renews = bench.exercise().keepsState() && last == null;
        int resultSlot = Handle.standsFor(method.getReturnType()) ? ++slots : 0;
        byte[] call = operation.writeCall(
                new Header(renews ? Header.NEW_SOLUTION : receiver, resultSlot, watched), sent, new Output());
        boolean linked = isLinked(bench, operation);
        Ask ask = new Ask(call, linked ? last : null);
        last = linked ? ask : last;
        Turn turn = partner.answer(operation, ask);
        carryBack(operation, turn, arguments);
        if (turn.thrown != null) {
            throw turn.thrown;
        }
        return turn.value instanceof Handle ? proxy(method.getReturnType(), resultSlot) : turn.value;
    }

    private static void carryBack(Operation operation, Turn turn, @Nullable Object[] arguments) {
        Input reads = new Input(turn.reply.reads());
        for (Object argument : arguments) {
            if (argument instanceof Watched watched && turn.reply.reads().length > 0) {
                ReadLog log = ReadLog.read(reads);
                watched.noteReads(new Reads(log.count(), log.stepsBack(), log.firstIndexes()));
            }
        }
        if (turn.inPlace && turn.reply.changedCall().length > 0) {
            @Nullable
            Object[] after = operation.readCall(turn.reply.changedCall()).values();
            for (int i = 0; i < arguments.length; i++) {
                Copies.overwrite(arguments[i], after[i]);
            }
        }
    }

    private @Nullable Handle handleOf(@Nullable Object object) {
        if (object == null) {
            return null;
        }
        if (Proxy.isProxyClass(object.getClass())
                && Proxy.getInvocationHandler(object) instanceof Remote remote
                && remote.dialogue == this) {
            return new Handle(remote.slot);
        }
        throw new PackFault("A solution can be given only those objects that it returned in the same case");
    }

    private Object proxy(Class<?> type, int slot) {
        return Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, new Remote(this, slot));
    }

    private static final class Remote implements InvocationHandler {
        private final Dialogue dialogue;
        private final int slot;

        Remote(Dialogue dialogue, int slot) {
            this.dialogue = dialogue;
            this.slot = slot;
        }

        @Override
        public @Nullable Object invoke(Object proxy, Method method, @Nullable Object @Nullable [] arguments)
                throws Throwable {
            if (method.getDeclaringClass() == Object.class) {
                return method.getName().equals("equals")
                        ? arguments != null && proxy == arguments[0]
                        : method.invoke(this);
            }
            return dialogue.call(slot, method, arguments == null ? new Object[0] : arguments);
        }
    }
}
