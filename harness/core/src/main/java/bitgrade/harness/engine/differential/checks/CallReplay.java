package bitgrade.harness.engine.differential.checks;

import bitgrade.harness.engine.FailingCall;
import bitgrade.worker.SolutionInvoker;
import bitgrade.worker.wire.Operation;
import bitgrade.worker.wire.Operations;
import java.lang.reflect.InvocationTargetException;
import java.util.List;

/**
 * A failing call as the bytes that a worker got.
 *
 * @param calls the earlier calls that it needs, and then the call itself
 */
public record CallReplay(String exercise, String check, Class<?> api, String solution, List<byte[]> calls)
        implements FailingCall {
    @Override
    public void run(ClassLoader loader) throws ReflectiveOperationException {
        Operations operations = new Operations(api);
        SolutionInvoker invoker = new SolutionInvoker(solution, loader);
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
