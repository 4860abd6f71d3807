package bitgrade.worker;

import bitgrade.worker.codec.WireInput;
import bitgrade.worker.wire.InstrumentedCode;

/** The worker of an exercise whose checks run in the judge. */
public final class WorkerMain extends WorkerLoop {
    public static void main(String[] arguments) {
        new WorkerMain().serve();
    }

    @Override
    protected Runner load(WireInput program) {
        return new CallRunner(InstrumentedCode.read(program));
    }
}
