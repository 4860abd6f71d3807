package bitgrade.harness.engine.differential.execution;

import bitgrade.authoring.Reads;
import bitgrade.authoring.Watched;
import bitgrade.authoring.content.Copies;
import bitgrade.harness.engine.differential.oracle.OracleQuery;
import bitgrade.worker.codec.ObjectHandle;
import bitgrade.worker.codec.ValueConversion;
import bitgrade.worker.codec.WireInput;
import bitgrade.worker.codec.WireOutput;
import bitgrade.worker.wire.CallHeader;
import bitgrade.worker.wire.CallOutcome;
import bitgrade.worker.wire.Operation;
import bitgrade.worker.wire.Operations;
import bitgrade.worker.wire.ReadLog;
import bitgrade.worker.wire.Reply;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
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
        public static PendingCall of(ExerciseCache cache, Operation operation, Reply reply, boolean inPlace) {
            return reply.outcome() == CallOutcome.THREW
                    ? new PendingCall(reply, null, cache.exceptions().instance(reply), inPlace)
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
    private final Map<Integer, Object> proxies = new HashMap<>();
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

    /** Who answers the calls of a proxy, for a check that has them as bytes. */
    public static Responder responderOf(Object proxy) {
        return ((Remote) Proxy.getInvocationHandler(proxy)).owner.responder;
    }

    /** Of the methods of {@code Object}, those that the interface declares reach the object in the slot. */
    @SuppressWarnings("ReferenceEquality")
    @Nullable
    Object invoke(Object proxy, Class<?> type, int slot, Method method, @Nullable Object @Nullable [] given)
            throws Throwable {
        @Nullable Object[] arguments = given == null ? new Object[0] : given;
        if (Operations.runsLocally(method)) {
            return InvocationHandler.invokeDefault(proxy, method, arguments);
        }
        if (method.getDeclaringClass() != Object.class) {
            return call(slot, method, arguments);
        }
        Remote other = arguments.length == 0 ? null : remoteOf(arguments[0]);
        for (Method declared : other != null && !other.owner.equals(this) ? new Method[0] : type.getMethods()) {
            if (declared.getName().equals(method.getName())
                    && Arrays.equals(declared.getParameterTypes(), method.getParameterTypes())) {
                return call(slot, declared, arguments);
            }
        }
        return switch (method.getName()) {
            case "equals" -> proxy == arguments[0];
            case "hashCode" -> slot;
            default -> type.getSimpleName();
        };
    }

    private @Nullable Object call(int receiver, Method method, @Nullable Object[] arguments) throws Throwable {
        Operation operation = cache.operations().of(method);
        Type[] types = method.getGenericParameterTypes();
        @Nullable Object[] sent = Arrays.copyOf(arguments, arguments.length, Object[].class);
        int watched = 0;
        for (int i = 0; i < sent.length; i++) {
            watched |= sent[i] instanceof Watched ? 1 << i : 0;
            sent[i] = operation.involvesHandles() && !(sent[i] instanceof Watched)
                    ? new ToHandles().convert(sent[i], types[i])
                    : sent[i];
        }
        boolean renews = cache.exercise().keepsState() && last == null && receiver == CallHeader.SOLUTION;
        int resultSlot = operation.givesObjects() ? ++slots : 0;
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
        return operation.givesObjects()
                ? new ToProxies(resultSlot).convert(turn.value, method.getGenericReturnType())
                : turn.value;
    }

    private void carryBack(Operation operation, PendingCall turn, @Nullable Object[] arguments) {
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
                Copies.overwrite(
                        arguments[i],
                        operation.involvesHandles()
                                ? new ToProxies(0)
                                        .convert(after[i], operation.method().getGenericParameterTypes()[i])
                                : after[i]);
            }
        }
    }

    private static @Nullable Remote remoteOf(@Nullable Object object) {
        return object != null
                        && Proxy.isProxyClass(object.getClass())
                        && Proxy.getInvocationHandler(object) instanceof Remote remote
                ? remote
                : null;
    }

    private Object proxy(Class<?> type, int slot) {
        Object proxy =
                Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, new Remote(this, type, slot));
        proxies.put(slot, proxy);
        return proxy;
    }

    private final class ToHandles extends ValueConversion {
        @Override
        protected Object exchange(Object value, Class<?> type) {
            Remote remote = remoteOf(value);
            if (remote != null && remote.owner.equals(RemoteProxies.this)) {
                return new ObjectHandle(remote.slot);
            }
            if (ObjectHandle.standsFor(type)) {
                throw new PackFault("A solution can be given only those objects that it returned in the same case");
            }
            return value;
        }

        @Override
        protected Class<?> arrayType(Class<?> declared) {
            return ObjectHandle.carrier(declared);
        }
    }

    /** Numbers the objects of an answer itself. With no first slot, it knows only those of earlier answers. */
    private final class ToProxies extends ValueConversion {
        private int nextSlot;

        ToProxies(int firstSlot) {
            this.nextSlot = firstSlot;
        }

        @Override
        protected @Nullable Object exchange(Object value, Class<?> type) {
            if (!(value instanceof ObjectHandle handle) || !ObjectHandle.standsFor(type)) {
                return value;
            }
            if (nextSlot == 0) {
                return proxies.get(handle.slot());
            }
            slots = nextSlot++;
            return proxy(type, slots);
        }
    }

    private record Remote(RemoteProxies owner, Class<?> type, int slot) implements InvocationHandler {
        @Override
        public @Nullable Object invoke(Object proxy, Method method, @Nullable Object @Nullable [] arguments)
                throws Throwable {
            return owner.invoke(proxy, type, slot, method, arguments);
        }
    }
}
