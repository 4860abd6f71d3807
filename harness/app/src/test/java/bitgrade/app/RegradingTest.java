package bitgrade.app;

import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.harness.engine.Engine;
import bitgrade.harness.engine.loading.EngineLoader;
import bitgrade.harness.grading.ExerciseResultCache;
import bitgrade.harness.grading.Grader;
import bitgrade.harness.grading.GraderSettings;
import bitgrade.harness.model.assignment.Assignment;
import bitgrade.harness.model.result.Cause;
import bitgrade.harness.model.result.CheckResult;
import bitgrade.harness.model.result.StudentResult;
import bitgrade.harness.model.submission.Submission;
import bitgrade.harness.sandbox.walls.SandboxMode;
import bitgrade.harness.sandbox.walls.WallSettings;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RegradingTest {
    private static final Engine ENGINE = EngineLoader.builtIn();

    private static Submission work(String cost, String counter) {
        return new Submission(
                "sample",
                List.of(
                        new Submission.Source(
                                "Counter.java",
                                "import bitgrade.api.*; import java.util.*; " + counter.replace("Sample", "Counter")),
                        new Submission.Source("Sample.java", "import bitgrade.api.*; " + cost)),
                List.of());
    }

    private static Grader grader() {
        List<Assignment.Task> tasks = Stream.of("occurrences", "cost")
                .map(id -> Assignment.Task.of(ENGINE.catalogue().exercise(id).orElseThrow()))
                .toList();
        return new Grader(
                ENGINE,
                new Assignment("sample", 1, tasks),
                GraderSettings.of(WallSettings.of(SandboxMode.OFF), Locale.ENGLISH, notice -> {}));
    }

    @Test
    void onlyTheChangedExerciseIsJudgedAndTheResultIsThatOfAFreshRun() {
        try (Grader grader = grader()) {
            ExerciseResultCache first = new ExerciseResultCache();
            StudentResult before =
                    grader.grade(work(FaultySamples.cost("weight * depth"), FaultySamples.NEGATIVE_BYTE), first);
            ExerciseResultCache stored = new ExerciseResultCache(before.exercises(), first.hashes());
            Submission mended = work(FaultySamples.cost("(long) weight * depth"), FaultySamples.NEGATIVE_BYTE);

            assertThat(grader.grade(mended, stored).exercises())
                    .isEqualTo(grader.grade(mended).exercises())
                    .isNotEqualTo(before.exercises());
            assertThat(stored.renewed()).containsExactly("cost");

            grader.grade(
                    work(
                            FaultySamples.cost("(long) weight * depth") + "// a remark",
                            FaultySamples.NEGATIVE_BYTE.replace("// fault", "// quoted")),
                    stored);
            assertThat(stored.renewed()).containsExactly("occurrences");
        }
    }

    @Test
    void aMethodThatIsStuckInOneLoopIsStoppedOnceButASlowStartCostsNothing() {
        String stuck =
                FaultySamples.cost("0").replace("{ return below", "{ for (int i = 0; q != null; ) i++; return below");
        String onceOnly = FaultySamples.cost("(long) weight * depth")
                .replace(
                        "{ return below",
                        "{ for (int i = 0; i < 2_000_000; i++) q.getClass();\nwhile (q.length == 3 && q[0] == 15) q.getClass(); return below");
        String filling = FaultySamples.cost("0")
                .replace(
                        "{ return below",
                        "{ var all = new java.util.LinkedList<Integer>(); while (q != null) all.add(all.size()); return below");
        try (Grader grader = grader()) {
            assertThat(grader.grade(work(filling, "")).exercises().get(1).checks())
                    .filteredOn(check -> check.status() != CheckResult.Status.SKIPPED)
                    .extracting(CheckResult::cause)
                    .containsExactly(Cause.MEMORY);
            assertThat(grader.grade(work(stuck, "")).exercises().get(1).checks())
                    .filteredOn(check -> check.status() != CheckResult.Status.SKIPPED)
                    .extracting(CheckResult::cause)
                    .containsExactly(Cause.STEPS);
            assertThat(grader.grade(work(onceOnly, "")).exercises().get(1).checks())
                    .filteredOn(check -> check.id().equals("addsWeightTimesDepth"))
                    .extracting(CheckResult::status)
                    .containsExactly(CheckResult.Status.PASSED);
        }
    }
}
