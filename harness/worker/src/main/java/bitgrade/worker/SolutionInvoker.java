package bitgrade.worker;

import bitgrade.worker.codec.ObjectHandle;
import bitgrade.worker.codec.WireOutput;
import bitgrade.worker.wire.CallHeader;
import bitgrade.worker.wire.FacadeMember;
import bitgrade.worker.wire.Operation;
import bitgrade.worker.wire.ReadLog;
import java.io.ByteArrayInputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Holds a solution and the objects that it has returned, and calls them. */
public final class SolutionInvoker {
    private final String className;
    private final ClassLoader loader;
    private final ObjectTable objects = new ObjectTable();
    private final List<ReadLog> logs = new ArrayList<>();
    private final Map<String, Class<?>> classes = new HashMap<>();
    private boolean constructing;

    /** The solution is made at the first call that needs it, so that its constructor is metered too. */
    public SolutionInvoker(String className, ClassLoader loader) {
        this.className = className;
        this.loader = loader;
    }

    /** Returns the method's value, with handles in place of the objects that stay here. */
    public @Nullable Object invoke(Operation operation, Operation.Arguments arguments)
            throws ReflectiveOperationException {
        CallHeader header = arguments.header();
        logs.clear();
        constructing = false;
        if (header.receiver() == CallHeader.NEW_SOLUTION) {
            objects.clear();
        }
        Object receiver = !operation.member().needsReceiver()
                ? null
                : header.receiver() > CallHeader.SOLUTION
                        ? Objects.requireNonNull(objects.get(header.receiver()))
                        : solution();
        boolean byName = FacadeMember.isFacade(operation.owner());
        Member member = !byName
                ? operation.method()
                : MemberFinder.in(receiver != null ? receiver.getClass() : classOf(operation), operation);
        if (operation.member().kind() == FacadeMember.Kind.MAIN) {
            return runMain((Method) member, String.valueOf(arguments.values()[0]));
        }
        Object value = member instanceof Executable code
                ? call(code, receiver, operation, arguments)
                : ((Field) member).get(receiver);
        // Comparable promises only a sign.
        if (receiver instanceof Comparable
                && value instanceof Integer order
                && member.getName().equals("compareTo")) {
            return Integer.signum(order);
        }
        return byName || operation.givesObjects()
                ? objects.toAnswer(value, operation.method().getGenericReturnType(), header.resultSlot())
                : value;
    }

    /** Whether the last call ended in the making of the solution. */
    boolean endedInConstructor() {
        return constructing;
    }

    /** The reads of the last call's watched arguments, in order. */
    byte[] reads() {
        WireOutput out = new WireOutput();
        for (ReadLog log : logs) {
            log.write(out);
        }
        return out.toByteArray();
    }

    @SuppressWarnings("ReferenceEquality")
    private @Nullable Object call(
            Executable code, @Nullable Object receiver, Operation operation, Operation.Arguments arguments)
            throws ReflectiveOperationException {
        @Nullable Object[] sent = arguments.values();
        @Nullable Object[] values = sent.clone();
        boolean converts = operation.involvesHandles() || FacadeMember.isFacade(operation.owner());
        Type[] types = converts ? code.getGenericParameterTypes() : code.getParameterTypes();
        try {
            for (int i = 0; i < values.length; i++) {
                values[i] = watched(
                        converts && i < types.length ? objects.toSolution(sent[i], types[i]) : sent[i],
                        operation.parameterTypes()[i],
                        arguments.header().watches(i));
            }
            Object value = code instanceof Method method
                    ? method.invoke(receiver, values)
                    : ((Constructor<?>) code).newInstance(values);
            for (int i = 0; converts && i < values.length; i++) {
                if (values[i] != sent[i]
                        && operation.isVoid()
                        && !(sent[i] instanceof ObjectHandle)
                        && !(values[i] instanceof CountingList || values[i] instanceof CountingText)) {
                    sent[i] = objects.toArgument(values[i], operation.method().getGenericParameterTypes()[i]);
                }
            }
            return value;
        } catch (IllegalArgumentException | ArrayStoreException | InstantiationException otherSignature) {
            // It must not pass for the solution's own rejection of the arguments.
            throw new AbstractMethodError();
        }
    }

    private @Nullable Object runMain(Method main, String input) throws ReflectiveOperationException {
        System.setIn(new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)));
        Object receiver = Modifier.isStatic(main.getModifiers()) ? null : solution();
        return main.getParameterCount() == 0 ? main.invoke(receiver) : main.invoke(receiver, (Object) new String[0]);
    }

    private @Nullable Object watched(@Nullable Object value, Class<?> type, boolean watched) {
        if (value == null || !(watched || type == CharSequence.class)) {
            return value;
        }
        ReadLog log = new ReadLog();
        if (watched) {
            logs.add(log);
        }
        return value instanceof List<?> list ? new CountingList<>(list, log) : new CountingText(value.toString(), log);
    }

    private Class<?> classOf(Operation operation) throws ClassNotFoundException {
        String name = operation.member().type();
        Class<?> type = classes.get(name);
        if (type == null) {
            type = Class.forName(className, false, loader);
            type = name.equals(FacadeMember.simpleName(operation.owner())) ? type : MemberFinder.classNamed(name, type);
            classes.put(name, type);
        }
        return type;
    }

    private Object solution() throws ReflectiveOperationException {
        Object solution = objects.get(CallHeader.SOLUTION);
        if (solution == null) {
            constructing = true;
            Constructor<?> constructor = Class.forName(className, true, loader).getDeclaredConstructor();
            constructor.setAccessible(true);
            solution = constructor.newInstance();
            objects.put(CallHeader.SOLUTION, solution);
            constructing = false;
        }
        return solution;
    }
}
