package bitgrade.harness.engine.suite.proof;

import bitgrade.harness.compile.javac.JavacPool;
import bitgrade.harness.engine.scoring.SourceLocator;
import bitgrade.harness.engine.scoring.StepBudget;
import bitgrade.harness.engine.scoring.StopWording;
import bitgrade.harness.engine.suite.definition.ProvenTest;
import bitgrade.harness.engine.suite.definition.Suite;
import bitgrade.harness.engine.suite.definition.TestClass;
import bitgrade.harness.engine.suite.link.SuiteLinker;
import bitgrade.harness.engine.suite.link.SuiteWorker;
import bitgrade.harness.engine.suite.project.SuiteProject;
import bitgrade.harness.model.assignment.CourseRules;
import bitgrade.harness.sandbox.walls.WorkerLauncher;
import bitgrade.harness.support.classfile.BinaryNames;
import bitgrade.harness.support.text.UserError;
import bitgrade.worker.suite.ListedTest;
import bitgrade.worker.suite.TestReport;
import bitgrade.worker.suite.TestRequest;
import bitgrade.worker.wire.CallOutcome;
import bitgrade.worker.wire.Reply;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.LongStream;

/** Runs a suite on its model solution, which fixes the list of checks and their budgets, and then on stubs. */
public final class SuiteProver {
    static final String SOMETIMES = "It passes only sometimes. ";

    private static final long STEPS_FOR_THE_MODEL = 2_000_000_000;
    private static final long STEPS_FOR_ANY_TEST = 100_000_000;
    private static final long STEPS_PER_MILLISECOND = 200_000;
    private static final long STEPS_FOR_A_TIME_LIMIT_AT_MOST = 1_000_000_000;
    private static final int SEEDS = 24;
    private static final long STEPS_FOR_ALL_SEEDS = 300_000_000;

    private final ModelBuild build;
    private final SuiteLinker linker;
    private final TestPlaces places;
    private final ModelFaults modelFaults;
    private final Map<String, String> faults = new HashMap<>();
    private final Map<String, Long> stepsByChance = new HashMap<>();
    private final Map<SuiteProof.Caveat, Set<String>> caveats = new EnumMap<>(SuiteProof.Caveat.class);
    private final SortedSet<String> permits = new TreeSet<>();
    private final List<SuiteProof.Uncounted> uncounted = new ArrayList<>();

    private SuiteProver(ModelBuild build, SuiteLinker linker) {
        this.build = build;
        this.linker = linker;
        this.places =
                new TestPlaces(build.roles().tests(), build.draft().tests().texts());
        this.modelFaults = new ModelFaults(build.draft());
    }

    public static SuiteProof prove(SuiteProject project, CourseRules rules, JavacPool javac, WorkerLauncher launcher) {
        ModelBuild build = ModelBuild.of(project, rules, javac, launcher);
        return new SuiteProver(build, new SuiteLinker(build.draft(), rules, launcher)).run(javac, rules);
    }

    private SuiteProof run(JavacPool javac, CourseRules rules) {
        List<TestClass> classes;
        try (SuiteWorker worker = linker.worker()) {
            worker.endpoint().load(linker.link(build.model(), build.tests(), Set.of()));
            classes = build.draft().tests().types().stream()
                    .map(name -> proveClass(name, worker))
                    .filter(each -> !each.tests().isEmpty())
                    .toList();
        }
        if (classes.isEmpty()) {
            throw new UserError(
                    uncounted.stream().anyMatch(SuiteProof.Uncounted::disabled)
                            ? "All its tests are disabled. Enable some, or set \"runDisabled\": true in an assignment file."
                            : "JUnit finds no test in it that the model solution runs. Give it JUnit 4 or Jupiter tests.");
        }
        Suite suite = build.draft().proved(permits, classes);
        List<ProvenTest> sound = classes.stream()
                .flatMap(each -> each.tests().stream())
                .filter(test -> !faults.containsKey(test.uniqueId()))
                .toList();
        // Another JVM, as the order of some of the JDK's collections differs from one to the next.
        try (SuiteWorker worker = linker.worker()) {
            worker.endpoint().writeArchive();
            worker.endpoint().load(linker.link(build.model(), build.tests(), permits));
            sound.forEach(test -> repeat(test, worker));
            caveats.put(
                    SuiteProof.Caveat.PASSES_ON_STUBS,
                    new StubTrial(build, linker, javac, rules).passing(sound, permits, worker));
            return new SuiteProof(build, suite, faults, stepsByChance.keySet(), caveats, uncounted);
        }
    }

    private TestClass proveClass(String name, SuiteWorker worker) {
        Reply reply = worker.run(
                name,
                ProvenTest.call(new TestRequest(TestRequest.Purpose.LIST, List.of(name), 1), STEPS_FOR_THE_MODEL));
        if (reply.outcome() != CallOutcome.RETURNED) {
            throw new UserError("The tests of " + name + " cannot be run on the model solution. "
                    + new StopWording(SourceLocator.NONE, Locale.ENGLISH).why(reply, STEPS_FOR_THE_MODEL));
        }
        List<ListedTest> listed = new ArrayList<>();
        for (ListedTest test : ListedTest.read(reply.answer())) {
            // A class that only gathers others would count their tests twice.
            if (!BinaryNames.topLevel(test.owner()).equals(name)) {
                continue;
            }
            if (test.status() == TestReport.Status.SKIPPED || test.status() == TestReport.Status.ABORTED) {
                uncounted.add(new SuiteProof.Uncounted(
                        name,
                        TestPlaces.stem(name, test),
                        test.status() == TestReport.Status.SKIPPED,
                        places.placeOf(test)));
            } else {
                listed.add(test);
            }
        }
        List<String> order = listed.stream().map(ListedTest::uniqueId).toList();
        List<ProvenTest> tests = places.describe(name, listed).stream()
                .map(test -> proveTest(test, order, worker))
                .toList();
        return new TestClass(name, build.neededBy(name), build.project().note("statement.md"), tests);
    }

    /** Alone if the model passes it so, and else after the tests that its class runs before it. */
    private ProvenTest proveTest(ProvenTest test, List<String> order, SuiteWorker worker) {
        List<String> selected = test.selected();
        Reply reply = runOnce(test, selected, worker);
        List<String> withEarlier = order.subList(0, order.indexOf(test.uniqueId()) + 1);
        if (reply.outcome().letsBatchGoOn()
                && TestReport.of(reply).status() != TestReport.Status.PASSED
                && withEarlier.size() > 1
                && !TestReport.of(reply).needs().chance()) {
            Reply later = runOnce(test, withEarlier, worker);
            if (TestReport.of(later).status() == TestReport.Status.PASSED) {
                note(SuiteProof.Caveat.NEEDS_EARLIER, test);
                selected = withEarlier;
                reply = later;
            }
        }
        TestReport report = TestReport.of(reply);
        ProvenTest proven = new ProvenTest(
                test.id(),
                test.name(),
                test.weight(),
                test.hidden(),
                test.place(),
                List.copyOf(selected),
                reply.outcome().letsBatchGoOn()
                        ? budget(reply.steps(), report.needs().limitMillis())
                        : STEPS_FOR_THE_MODEL,
                report.changedFiles().stream().sorted().toList());
        modelFaults
                .in(proven, reply)
                .ifPresentOrElse(
                        fault -> faults.put(proven.uniqueId(), fault),
                        () -> permits.addAll(report.needs().permits()));
        if (report.needs().chance()) {
            stepsByChance.put(proven.uniqueId(), reply.steps());
        }
        if (report.needs().threadsInTurn() > 1) {
            note(SuiteProof.Caveat.THREADS_IN_TURN, test);
        }
        return proven;
    }

    private void note(SuiteProof.Caveat caveat, ProvenTest test) {
        caveats.computeIfAbsent(caveat, first -> new HashSet<>()).add(test.uniqueId());
    }

    private static Reply runOnce(ProvenTest test, List<String> selected, SuiteWorker worker) {
        return worker.run(
                test.id(),
                ProvenTest.call(new TestRequest(TestRequest.Purpose.PROVE, selected, 1), STEPS_FOR_THE_MODEL));
    }

    /** A test's own time limit buys as many steps as would fit in it, for the solutions that its author means to allow. */
    private static long budget(long steps, long limitMillis) {
        long ofLimit =
                Math.min(limitMillis, STEPS_FOR_A_TIME_LIMIT_AT_MOST / STEPS_PER_MILLISECOND) * STEPS_PER_MILLISECOND;
        return Math.max(StepBudget.after(steps), Math.max(STEPS_FOR_ANY_TEST, ofLimit));
    }

    /** As a student's would be run; and under many seeds if it draws on chance. */
    private void repeat(ProvenTest test, SuiteWorker worker) {
        Long steps = stepsByChance.get(test.uniqueId());
        long seeds = steps == null ? 1 : Math.max(2, Math.min(SEEDS, STEPS_FOR_ALL_SEEDS / (steps + 1)));
        worker
                .run(
                        test.id(),
                        LongStream.range(2, 2 + seeds).mapToObj(test::call).toList())
                .stream()
                .flatMap(reply -> modelFaults.in(test, reply).stream())
                .findFirst()
                .ifPresent(fault -> faults.put(test.uniqueId(), SOMETIMES + fault));
    }
}
