package bitgrade.harness.judge;

import bitgrade.worker.wire.Operation;
import bitgrade.worker.wire.Operations;
import bitgrade.worker.wire.Output;
import java.lang.reflect.Proxy;
import org.jspecify.annotations.Nullable;

/** Makes objects of an exercise's interface whose calls are answered elsewhere. */
final class Proxies {
    /** Returns or throws what the solution did. */
    interface Answerer {
        @Nullable
        Object answer(Operation operation, byte[] call) throws Throwable;
    }

    private Proxies() {}

    static Object of(Class<?> api, Operations operations, Answerer answerer) {
        return Proxy.newProxyInstance(api.getClassLoader(), new Class<?>[] {api}, (proxy, method, arguments) -> {
            if (method.getDeclaringClass() == Object.class) {
                return method.invoke(answerer, arguments);
            }
            Operation operation = operations.of(method);
            return answerer.answer(
                    operation, operation.writeCall(arguments == null ? new Object[0] : arguments, new Output()));
        });
    }
}
