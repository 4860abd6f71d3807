package bitgrade.harness.sandbox.warmup;

import bitgrade.harness.sandbox.WorkerEndpoint;
import bitgrade.harness.sandbox.instrument.Instrumenter;
import bitgrade.harness.sandbox.walls.WorkerLauncher;
import bitgrade.harness.support.classfile.ClassFiles;
import bitgrade.worker.codec.WireOutput;
import bitgrade.worker.wire.Call;
import bitgrade.worker.wire.CallHeader;
import bitgrade.worker.wire.CallTarget;
import bitgrade.worker.wire.Operations;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Leaves the class archive of plain workers in the user's cache. */
public final class WorkerWarmup {
    private static final long STEPS = 1_000_000;
    private static final int BYTES = 1 << 16;

    private WorkerWarmup() {}

    /** Takes about a second if there is none yet. */
    public static void ensureArchive(WorkerLauncher launcher) {
        try (WorkerEndpoint worker = new WorkerEndpoint(launcher)) {
            if (worker.writeArchive()) {
                String api = WarmupExercise.class.getName();
                String solution = WarmupSolution.class.getName();
                worker.load(new Instrumenter(
                                ClassFiles.closure(List.of(WarmupExercise.class), name -> name.startsWith(api)),
                                Set.of())
                        .instrument(
                                ClassFiles.closure(List.of(WarmupSolution.class), name -> name.startsWith(solution)),
                                true));
                worker.run(
                        new CallTarget(api, solution, List.of()), List.of(call(new int[] {3, 1, 2}), call(new int[0])));
            }
        }
    }

    private static Call call(int[] values) {
        Object[] arguments = {
            values, List.of(2L, 1L), "abc 1", BigInteger.TEN.pow(40), Optional.of(new WarmupExercise.End())
        };
        return new Call(
                new Operations(WarmupExercise.class)
                        .all()
                        .get(0)
                        .writeCall(new CallHeader(CallHeader.SOLUTION, 0, 0), arguments, new WireOutput()),
                STEPS,
                BYTES);
    }
}
