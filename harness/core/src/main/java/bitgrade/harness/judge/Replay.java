package bitgrade.harness.judge;

import bitgrade.worker.Invoker;
import bitgrade.worker.wire.Operation;
import bitgrade.worker.wire.Operations;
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
        Invoker invoker = new Invoker(solution, loader);
        for (byte[] call : calls) {
            Operation operation = operations.of(call);
            try {
                invoker.invoke(operation, operation.readCall(call));
            } catch (InvocationTargetException thrown) {
                thrown.printStackTrace(System.out);
            }
        }
    }
}
