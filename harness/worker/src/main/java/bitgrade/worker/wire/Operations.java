package bitgrade.worker.wire;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The methods of an exercise's interface, numbered alike in judge and worker. */
public final class Operations {
    private final List<Operation> byIndex = new ArrayList<>();
    private final Map<Method, Operation> byMethod = new HashMap<>();

    /** Throws {@link IllegalArgumentException} if a method takes or gives something that is not plain data. */
    public Operations(Class<?> api) {
        Map<String, Method> sorted = new TreeMap<>();
        for (Method method : api.getMethods()) {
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
        Codecs codecs = new Codecs();
        for (Method method : sorted.values()) {
            Operation operation = new Operation(byIndex.size(), method, codecs);
            byIndex.add(operation);
            byMethod.put(method, operation);
        }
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
        return byIndex.get(new Input(call).between(0, byIndex.size() - 1));
    }
}
