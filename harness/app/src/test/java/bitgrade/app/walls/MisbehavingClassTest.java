package bitgrade.app.walls;

import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.harness.grading.Grader;
import bitgrade.harness.model.result.Cause;
import bitgrade.harness.model.result.CheckResult;
import bitgrade.harness.model.result.ExerciseResult;
import bitgrade.harness.model.result.StudentResult;
import bitgrade.harness.sandbox.walls.SandboxMode;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The allow-list and the worker's limits, with no bubblewrap behind them. */
class MisbehavingClassTest {
    private static Canaries canaries;
    private static Map<Misbehaviour, StudentResult> crowded;

    /** Four jobs, and beside them a thread for each core that does nothing but take CPU time. */
    @BeforeAll
    static void gradeTheClassUnderLoad(@TempDir Path folder) throws Exception {
        canaries = new Canaries(folder);
        int cores = Runtime.getRuntime().availableProcessors();
        ExecutorService load = Executors.newFixedThreadPool(cores);
        for (int i = 0; i < cores; i++) {
            load.execute(() -> {
                while (!Thread.interrupted()) {
                    Thread.onSpinWait();
                }
            });
        }
        try {
            crowded = grade(EnumSet.allOf(Misbehaviour.class), 4);
        } finally {
            load.shutdownNow();
        }
    }

    @AfterAll
    static void close() throws Exception {
        canaries.close();
    }

    @ParameterizedTest
    @EnumSource
    void costsOnlyTheChecksThatReachIt(Misbehaviour misbehaviour) {
        StudentResult result = crowded.get(misbehaviour);

        assertThat(Samples.lost(result).get(0).cause())
                .as("%s", Samples.lost(result).get(0))
                .isEqualTo(misbehaviour.cause);
        assertThat(Samples.lost(result))
                .extracting(CheckResult::id)
                .containsExactly("encodesTheExamples", "encodeGivesEachPosition");
        assertThat(result.exercises().get(1).status()).isEqualTo(ExerciseResult.Status.PASSED);
    }

    @Test
    void theCanariesAreUntouched() throws Exception {
        assertThat(canaries.fileIsIntact()).isTrue();
        assertThat(canaries.listenerWasReached()).isFalse();
        assertThat(crowded.toString()).doesNotContain(Canaries.SECRET);
    }

    @ParameterizedTest
    @EnumSource(
            names = {
                "LOOPS",
                "LOOPS_IN_FINALLY",
                "LOOPS_IN_A_STREAM",
                "BLOCKS",
                "COMPUTES_INSIDE_THE_JDK",
                "EXITS_BY_METHOD_REFERENCE",
                "WRITES_A_FILE"
            })
    void theMessageNamesTheLine(Misbehaviour misbehaviour) {
        assertThat(Samples.lost(crowded.get(misbehaviour)).get(0).message())
                .contains("Sample.java, line " + Samples.LINE);
    }

    @Test
    void theMessageNamesTheBarredCall() {
        assertThat(Samples.lost(crowded.get(Misbehaviour.EXITS)).get(0).message())
                .contains("java.lang.System.exit");
        assertThat(Samples.lost(crowded.get(Misbehaviour.WRITES_A_FILE)).get(0).message())
                .contains("new java.io.PrintWriter");
    }

    @Test
    void oneJobOnAnIdleMachineGivesTheSameResults() throws Exception {
        // The two that wait for a clock would only add their waits.
        Map<Misbehaviour, StudentResult> idle =
                grade(EnumSet.complementOf(EnumSet.of(Misbehaviour.BLOCKS, Misbehaviour.COMPUTES_INSIDE_THE_JDK)), 1);

        idle.forEach((misbehaviour, result) -> assertThat(result)
                .usingRecursiveComparison()
                .ignoringFields("timing")
                .isEqualTo(crowded.get(misbehaviour)));
        assertThat(idle.values())
                .flatMap(Samples::lost)
                .extracting(CheckResult::cause)
                .doesNotContain(Cause.CPU_BACKSTOP);
    }

    private static Map<Misbehaviour, StudentResult> grade(Set<Misbehaviour> misbehaviours, int jobs) throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(jobs);
        try (Grader grader = Samples.grader(SandboxMode.OFF, true, jobs, "mtf", "occurrences")) {
            Map<Misbehaviour, Future<StudentResult>> pending = new EnumMap<>(Misbehaviour.class);
            misbehaviours.forEach(each -> pending.put(
                    each,
                    threads.submit(() ->
                            grader.grade(Samples.starting(each.name(), canaries.aim(each.statements), each.members)))));
            Map<Misbehaviour, StudentResult> results = new EnumMap<>(Misbehaviour.class);
            for (Misbehaviour each : misbehaviours) {
                results.put(each, pending.get(each).get());
            }
            return results;
        } finally {
            threads.shutdownNow();
        }
    }
}
