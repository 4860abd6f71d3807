package bitgrade.harness.judge;

import bitgrade.worker.wire.Operation;
import bitgrade.worker.wire.Operations;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.util.List;

/**
 * The failing call of a check, to be made again under a student's own debugger. Grading never uses it.
 *
 * @param calls the earlier calls that it needs, and then the call itself
 */
public record Replay(String exercise, String check, Class<?> api, String solution, List<byte[]> calls) {
    /** Makes the calls in this JVM, with no wall and no limit, on the class as the loader gives it. */
    public void run(ClassLoader loader) throws ReflectiveOperationException {
        Operations operations = new Operations(api);
        Constructor<?> constructor = Class.forName(solution, true, loader).getDeclaredConstructor();
        constructor.setAccessible(true);
        Object target = constructor.newInstance();
        for (byte[] call : calls) {
            Operation operation = operations.of(call);
            try {
                operation.method().invoke(target, operation.readCall(call).values());
            } catch (InvocationTargetException thrown) {
                thrown.getCause().printStackTrace(System.out);
            }
        }
    }
}
