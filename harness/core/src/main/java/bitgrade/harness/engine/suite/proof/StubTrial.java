package bitgrade.harness.engine.suite.proof;

import bitgrade.harness.compile.javac.CompilerBreakdown;
import bitgrade.harness.compile.javac.JavacPool;
import bitgrade.harness.compile.javac.JavacSession;
import bitgrade.harness.engine.stubs.ClassStubs;
import bitgrade.harness.engine.suite.definition.ProvenTest;
import bitgrade.harness.engine.suite.link.SuiteLinker;
import bitgrade.harness.engine.suite.link.SuiteWorker;
import bitgrade.harness.model.assignment.CourseRules;
import bitgrade.worker.suite.TestRequest;
import bitgrade.worker.wire.Call;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the tests that a solution with no code passes. */
record StubTrial(ModelBuild build, SuiteLinker linker, JavacPool pool, CourseRules rules) {
    /** Stubs that answer nothing make loops in tests endless, and no test passes by that. */
    private static final long STEPS_AT_MOST = 2_000_000;

    /** JUnit's ids of those that pass where every method throws, or where every one returns 0, false or null. */
    Set<String> passing(List<ProvenTest> tests, Set<String> permits, SuiteWorker worker) {
        Set<String> passing = new HashSet<>();
        for (ClassStubs.Body body : List.of(ClassStubs.Body.throwing(""), ClassStubs.Body.EMPTY)) {
            Map<String, byte[]> stubs = compile(body);
            if (stubs.isEmpty()) {
                continue;
            }
            worker.endpoint()
                    .load(linker.link(stubs, linker.compile(stubs, pool).classes(), permits));
            for (ProvenTest test : tests) {
                Call call =
                        ProvenTest.call(new TestRequest(TestRequest.Purpose.GRADE, test.selected(), 1), STEPS_AT_MOST);
                if (SuiteWorker.passes(worker.run(test.id(), call), test.changedFiles())) {
                    passing.add(test.uniqueId());
                }
            }
        }
        return passing;
    }

    private Map<String, byte[]> compile(ClassStubs.Body body) {
        try (JavacSession javac = pool.open()) {
            return javac.compile(build.stubs(body), build.draft().course().provided(), rules.release())
                    .classes();
        } catch (CompilerBreakdown breakdown) {
            return Map.of();
        }
    }
}
