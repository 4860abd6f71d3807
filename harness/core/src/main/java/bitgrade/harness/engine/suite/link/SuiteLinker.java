package bitgrade.harness.engine.suite.link;

import bitgrade.harness.compile.javac.JavacPool;
import bitgrade.harness.compile.javac.JavacSession;
import bitgrade.harness.engine.suite.definition.Suite;
import bitgrade.harness.engine.suite.definition.TestLibrary;
import bitgrade.harness.model.assignment.CourseRules;
import bitgrade.harness.sandbox.WorkerEndpoint;
import bitgrade.harness.sandbox.instrument.Confinement;
import bitgrade.harness.sandbox.instrument.Instrumenter;
import bitgrade.harness.sandbox.walls.WorkerLauncher;
import bitgrade.harness.sandbox.walls.WorkerRuntime;
import bitgrade.harness.support.classfile.BinaryNames;
import bitgrade.harness.support.concurrent.Lazy;
import bitgrade.worker.suite.SuiteProgram;
import bitgrade.worker.suite.SuiteWorkerMain;
import bitgrade.worker.wire.InstrumentedCode;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;

/** Joins the tests of one suite with any number of solutions, from any thread. */
public final class SuiteLinker {
    private static final String FAIL_ON_TIMEOUT = "org/junit/internal/runners/statements/FailOnTimeout.class";

    private final Suite suite;
    private final CourseRules rules;
    private final WorkerLauncher launcher;
    private final Lazy<Instrumenter> course;

    public SuiteLinker(Suite suite, CourseRules rules, WorkerLauncher launcher) {
        this.suite = suite;
        this.rules = rules;
        this.launcher = launcher;
        this.course = new Lazy<>(() -> new Instrumenter(Map.of(), Set.of())
                .with(suite.course().provided(), name -> confined(Confinement.COURSE), Map.of()));
    }

    /** What a worker needs for tests that use these libraries. Tests are compiled against it too. */
    public static WorkerRuntime runtime(SortedSet<TestLibrary> libraries, Map<String, byte[]> data) {
        return new WorkerRuntime(
                "suite-"
                        + libraries.stream()
                                .mapToInt(library -> 1 << library.ordinal())
                                .sum(),
                SuiteWorkerMain.class,
                () -> {
                    Map<String, byte[]> files = TestLibrary.filesOf(libraries);
                    files.computeIfPresent(FAIL_ON_TIMEOUT, (path, file) -> TestRewriter.withoutClock(file));
                    return files;
                },
                data.values().stream().mapToLong(bytes -> bytes.length + 4096L).sum());
    }

    /** It has no program yet. */
    public SuiteWorker worker() {
        return new SuiteWorker(new WorkerEndpoint(launcher, runtime()));
    }

    public CompiledTests compile(Map<String, byte[]> solution, JavacPool pool) {
        Map<String, byte[]> classPath = new TreeMap<>(suite.course().testLibraries());
        classPath.putAll(suite.course().provided());
        classPath.putAll(solution);
        Path libraries = launcher.jarOf(runtime());
        try (JavacSession javac = pool.open()) {
            return new TestCompiler(suite.tests().texts()).compile(javac, classPath, libraries, rules.release());
        }
    }

    public SuiteProgram link(Map<String, byte[]> solution, Map<String, byte[]> compiledTests, Set<String> permits) {
        return programOf(
                withTests(solution, compiledTests).instrument(solution, confined(Confinement.SUITE_SOLUTION)), permits);
    }

    /** With a form of the solution that has the hooks of diagnosis. */
    public SuiteProgram linkForDiagnosis(
            Map<String, byte[]> rewritten,
            Map<String, byte[]> solution,
            Map<String, byte[]> compiledTests,
            Set<String> permits) {
        return programOf(
                withTests(solution, compiledTests)
                        .forDiagnosis()
                        .instrument(rewritten, confined(Confinement.SUITE_SOLUTION)),
                permits);
    }

    private Instrumenter withTests(Map<String, byte[]> solution, Map<String, byte[]> compiledTests) {
        TestRewriter rewriter = new TestRewriter(suite, solution, compiledTests, rules.runDisabled());
        Map<String, byte[]> tests = new TreeMap<>(compiledTests);
        tests.replaceAll((name, file) -> isTest(name) ? rewriter.rewrite(file) : file);
        return course.get()
                .with(tests, name -> isTest(name) ? Confinement.NONE : confined(Confinement.COURSE), solution);
    }

    private SuiteProgram programOf(InstrumentedCode code, Set<String> permits) {
        return new SuiteProgram(
                code,
                suite.course().testLibraries(),
                suite.course().data(),
                suite.course().resourceRoots(),
                permits);
    }

    private WorkerRuntime runtime() {
        return runtime(suite.tests().libraries(), suite.course().data());
    }

    private boolean isTest(String name) {
        return suite.tests().types().contains(BinaryNames.topLevel(name));
    }

    private Confinement confined(Confinement usual) {
        return launcher.walls().allowList() ? usual : Confinement.NONE;
    }
}
