package bitgrade.worker.suite;

import bitgrade.worker.Runner;
import bitgrade.worker.WorkerLoop;
import bitgrade.worker.codec.WireInput;

/** The worker of a suite. */
public final class SuiteWorkerMain extends WorkerLoop {
    private final JunitLauncher junit = new JunitLauncher();

    public static void main(String[] arguments) {
        new SuiteWorkerMain().serve();
    }

    @Override
    protected Runner load(WireInput program) {
        return new SuiteRunner(SuiteProgram.read(program), junit);
    }
}
