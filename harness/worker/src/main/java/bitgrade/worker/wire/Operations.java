package bitgrade.worker.wire;

import bitgrade.worker.codec.Codecs;
import bitgrade.worker.codec.ObjectHandle;
import bitgrade.worker.codec.WireInput;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The methods of an exercise's interface and of the objects that it returns, numbered alike in judge and worker. */
public final class Operations {
    private final List<Operation> byIndex = new ArrayList<>();
    private final Map<Method, Operation> byMethod = new HashMap<>();

    /** Throws {@link IllegalArgumentException} if a method takes or gives something that is not plain data. */
    public Operations(Class<?> api) {
        Codecs codecs = new Codecs();
        List<Class<?>> types = new ArrayList<>(List.of(api));
        for (int i = 0; i < types.size(); i++) {
            for (Method method : methodsOf(types.get(i))) {
                Class<?> returned = method.getReturnType();
                if (ObjectHandle.standsFor(returned) && !types.contains(returned)) {
                    types.add(returned);
                }
                Operation operation = new Operation(byIndex.size(), method, i > 0, codecs);
                byIndex.add(operation);
                byMethod.put(method, operation);
            }
        }
    }

    /** In an order that reflection does not promise. */
    private static Collection<Method> methodsOf(Class<?> type) {
        Map<String, Method> sorted = new TreeMap<>();
        for (Method method : type.getMethods()) {
            if (!Modifier.isStatic(method.getModifiers())) {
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
        sorted.remove("equals java.lang.Object " + type.getName());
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
