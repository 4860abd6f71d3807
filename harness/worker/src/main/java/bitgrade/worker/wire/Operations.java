package bitgrade.worker.wire;

import bitgrade.worker.codec.Codecs;
import bitgrade.worker.codec.DeclaredTypes;
import bitgrade.worker.codec.ObjectHandle;
import bitgrade.worker.codec.WireInput;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The methods of an exercise's interface and of the objects that it returns, numbered alike in judge and worker. */
public final class Operations {
    private final List<Operation> byIndex = new ArrayList<>();
    private final Map<Method, Operation> byMethod = new HashMap<>();

    /** Throws {@link IllegalArgumentException} if a method takes or gives something that is not plain data. */
    public Operations(Class<?> api) {
        Codecs codecs = new Codecs();
        List<Class<?>> types = new ArrayList<>(List.of(api));
        Set<Class<?>> returned = new HashSet<>();
        for (int i = 0; i < types.size(); i++) {
            for (Method method : methodsOf(types.get(i))) {
                Class<?> object = ObjectHandle.heldIn(method.getGenericReturnType());
                if (object != null && returned.add(object) && object != api) {
                    types.add(object);
                }
            }
        }
        for (Class<?> type : types) {
            for (Method method : methodsOf(type)) {
                try {
                    Operation operation = new Operation(byIndex.size(), type, method, returned.contains(type), codecs);
                    byIndex.add(operation);
                    byMethod.put(method, operation);
                } catch (IllegalArgumentException unfit) {
                    throw new IllegalArgumentException(
                            nameOf(type, method) + " does not fit. " + unfit.getMessage(), unfit);
                }
            }
        }
    }

    /** For an author, as in {@code Ratio.add} or {@code new Ratio}. */
    public static String nameOf(Class<?> owner, Method method) {
        FacadeMember member = FacadeMember.of(method);
        return (member.needsReceiver() ? owner.getSimpleName() + "." : "") + member.usage();
    }

    /** Whether a method is the JDK's own, such as {@code Iterable.forEach}, and so runs where it is called. */
    public static boolean runsLocally(Method method) {
        return method.isDefault() && DeclaredTypes.isOfJdk(method.getDeclaringClass());
    }

    public List<Operation> all() {
        return Collections.unmodifiableList(byIndex);
    }

    /** In an order that reflection does not promise. */
    private static Collection<Method> methodsOf(Class<?> type) {
        Map<String, Method> sorted = new TreeMap<>();
        for (Method method : type.getMethods()) {
            if (!Modifier.isStatic(method.getModifiers()) && !runsLocally(method)) {
                StringBuilder signature = new StringBuilder(method.getName());
                for (Class<?> parameter : method.getParameterTypes()) {
                    signature.append(' ').append(parameter.getName());
                }
                sorted.put(
                        signature
                                .append(' ')
                                .append(method.getDeclaringClass().getName())
                                .toString(),
                        method);
            }
        }

        return sorted.values();
    }

    public Operation of(Method method) {
        Operation operation = byMethod.get(method);
        if (operation == null) {
            throw new IllegalArgumentException(method + " is not a method of the exercise");
        }
        return operation;
    }

    /** The operation that a call is for. */
    public Operation of(byte[] call) {
        return byIndex.get(new WireInput(call).between(0, byIndex.size() - 1));
    }
}
