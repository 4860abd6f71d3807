package bitgrade.harness.engine.differential.execution;

import bitgrade.authoring.Reads;
import bitgrade.authoring.Watched;
import bitgrade.authoring.content.Copies;
import bitgrade.harness.engine.differential.oracle.OracleQuery;
import bitgrade.worker.codec.ObjectHandle;
import bitgrade.worker.codec.WireInput;
import bitgrade.worker.codec.WireOutput;
import bitgrade.worker.wire.CallHeader;
import bitgrade.worker.wire.CallOutcome;
import bitgrade.worker.wire.Operation;
import bitgrade.worker.wire.ReadLog;
import bitgrade.worker.wire.Reply;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The proxies of one solution and of the objects that it returns, for the length of one case. */
public final class RemoteProxies {
    /**
     * A reply that a proxy can act out.
     *
     * @param value what was returned, decoded
     * @param thrown what to throw in its place
     * @param inPlace whether the method is meant to change its arguments, so that the caller should see the changes
     */
    public record PendingCall(
            Reply reply, @Nullable Object value, @Nullable Throwable thrown, boolean inPlace) {
        /** Of a reply that returned or threw. */
        public static PendingCall of(Operation operation, Reply reply, boolean inPlace) {
            return reply.outcome() == CallOutcome.THREW
                    ? new PendingCall(reply, null, reply.thrown().instance(), inPlace)
                    : new PendingCall(
                            reply, operation.readAnswer(reply.answer()).value(), null, inPlace);
        }
    }

    /** Whoever answers the calls. */
    public interface Responder {
        PendingCall answer(Operation operation, OracleQuery query);
    }

    private final ExerciseCache cache;
    private final Responder responder;
    private @Nullable OracleQuery last;
    private int slots;

    public RemoteProxies(ExerciseCache cache, Responder responder) {
        this.cache = cache;
        this.responder = responder;
    }

    public Object solution() {
        return proxy(cache.exercise().api(), CallHeader.SOLUTION);
    }

    /** Whether the answer to a call rightly depends on earlier calls, or later ones on it. */
    public static boolean isLinked(ExerciseCache cache, Operation operation) {
        return cache.exercise().keepsState() || operation.involvesHandles();
    }

    /** Makes a call on the object in a slot. */
    @Nullable
    Object call(int receiver, Method method, @Nullable Object[] arguments) throws Throwable {
        Operation operation = cache.operations().of(method);
        @Nullable Object[] sent = Arrays.copyOf(arguments, arguments.length, Object[].class);
        int watched = 0;
        for (int i = 0; i < sent.length; i++) {
            watched |= sent[i] instanceof Watched ? 1 << i : 0;
            sent[i] = ObjectHandle.standsFor(method.getParameterTypes()[i]) ? handleOf(sent[i]) : sent[i];
        }
        boolean renews = cache.exercise().keepsState() && last == null;
        int resultSlot = ObjectHandle.standsFor(method.getReturnType()) ? ++slots : 0;
        byte[] call = operation.writeCall(
                new CallHeader(renews ? CallHeader.NEW_SOLUTION : receiver, resultSlot, watched),
                sent,
                new WireOutput());
        boolean linked = isLinked(cache, operation);
        OracleQuery query = new OracleQuery(call, linked ? last : null);
        last = linked ? query : last;
        PendingCall turn = responder.answer(operation, query);
        carryBack(operation, turn, arguments);
        if (turn.thrown != null) {
            throw turn.thrown;
        }
        return turn.value instanceof ObjectHandle ? proxy(method.getReturnType(), resultSlot) : turn.value;
    }

    private static void carryBack(Operation operation, PendingCall turn, @Nullable Object[] arguments) {
        WireInput reads = new WireInput(turn.reply.reads());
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

    private @Nullable ObjectHandle handleOf(@Nullable Object object) {
        if (object == null) {
            return null;
        }
        if (Proxy.isProxyClass(object.getClass())
                && Proxy.getInvocationHandler(object) instanceof Remote remote
                && remote.owner == this) {
            return new ObjectHandle(remote.slot);
        }
        throw new PackFault("A solution can be given only those objects that it returned in the same case");
    }

    private Object proxy(Class<?> type, int slot) {
        return Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, new Remote(this, slot));
    }

    private static final class Remote implements InvocationHandler {
        private final RemoteProxies owner;
        private final int slot;

        Remote(RemoteProxies owner, int slot) {
            this.owner = owner;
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
            return owner.call(slot, method, arguments == null ? new Object[0] : arguments);
        }
    }
}
