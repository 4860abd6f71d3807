package bitgrade.harness.engine.suite.proof;

import bitgrade.harness.engine.suite.definition.ProvenTest;
import bitgrade.harness.engine.suite.definition.Suite;
import bitgrade.harness.engine.suite.link.SuiteLinker;
import bitgrade.harness.engine.suite.link.SuiteWorker;
import bitgrade.harness.model.assignment.CourseRules;
import bitgrade.harness.sandbox.walls.WallSettings;
import bitgrade.harness.sandbox.walls.WorkerLauncher;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What running a suite on its model solution showed. Tests are keyed by JUnit's ids.
 *
 * @param faults why some tests cannot be used
 * @param byChance the tests that draw on chance or on a clock
 * @param caveats the tests of which their author should be told something
 * @param uncounted the tests that are disabled, or that the model solution does not run to their end
 */
public record SuiteProof(
        ModelBuild build,
        Suite suite,
        Map<String, String> faults,
        Set<String> byChance,
        Map<Caveat, Set<String>> caveats,
        List<Uncounted> uncounted) {
    /** What is to be said of some tests. */
    public enum Caveat {
        PASSES_ON_STUBS("Passed by empty stubs, so these give points for no work"),
        NEEDS_EARLIER("Run after the earlier tests of their class, whose state they need"),
        THREADS_IN_TURN("The threads of these run one after another, so they cannot see a race");

        public final String text;

        Caveat(String text) {
            this.text = text;
        }
    }
    /** A test that is no check. */
    public record Uncounted(String testClass, String name, boolean disabled, ProvenTest.Place place) {}

    /** Runs the tests that draw on chance under one more seed, and adds their faults to those known. */
    public Map<String, String> faultsUnder(long seed, CourseRules rules, WallSettings walls) {
        List<ProvenTest> tests = suite.classes().stream()
                .flatMap(each -> each.tests().stream())
                .filter(test -> byChance.contains(test.uniqueId()) && !faults.containsKey(test.uniqueId()))
                .toList();
        Map<String, String> all = new HashMap<>(faults);
        if (!tests.isEmpty()) {
            try (WorkerLauncher launcher = new WorkerLauncher(walls, false, notice -> {})) {
                SuiteLinker linker = new SuiteLinker(suite, rules, launcher);
                try (SuiteWorker worker = linker.worker()) {
                    worker.endpoint().load(linker.link(build.model(), build.tests(), suite.permits()));
                    tests.forEach(test -> new ModelFaults(suite)
                            .in(test, worker.run(test.id(), test.call(seed)))
                            .ifPresent(fault -> all.put(test.uniqueId(), SuiteProver.SOMETIMES + fault)));
                }
            }
        }
        return all;
    }
}
