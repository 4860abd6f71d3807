package bitgrade.harness.engine.suite;

import bitgrade.harness.compile.CompiledSubmission;
import bitgrade.harness.compile.solution.SolutionLookup;
import bitgrade.harness.engine.JudgeSettings;
import bitgrade.harness.engine.diagnosis.CaseLog;
import bitgrade.harness.engine.diagnosis.Diagnosis;
import bitgrade.harness.engine.diagnosis.FailedCases;
import bitgrade.harness.engine.diagnosis.Rerun;
import bitgrade.harness.engine.diagnosis.StudentProgram;
import bitgrade.harness.engine.scoring.ExerciseScore;
import bitgrade.harness.engine.scoring.SourceLocator;
import bitgrade.harness.engine.suite.definition.ProvenTest;
import bitgrade.harness.engine.suite.definition.Suite;
import bitgrade.harness.engine.suite.link.CompiledTests;
import bitgrade.harness.engine.suite.link.Relocation;
import bitgrade.harness.engine.suite.link.SuiteLinker;
import bitgrade.harness.engine.suite.link.SuiteWorker;
import bitgrade.harness.engine.suite.wording.MismatchWording;
import bitgrade.harness.engine.suite.wording.TestFailureWording;
import bitgrade.harness.model.result.CheckVerdict;
import bitgrade.harness.model.result.ExerciseResult;
import bitgrade.harness.support.classfile.ClassInfo;
import bitgrade.harness.support.concurrent.Lazy;
import bitgrade.worker.runtime.NotCompiled;
import bitgrade.worker.suite.TestReport;
import bitgrade.worker.wire.Call;
import bitgrade.worker.wire.CallTarget;
import bitgrade.worker.wire.Reply;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The tests of one suite on one submission. They are compiled and loaded when the first has a class to run on. */
final class SubmissionRun {
    /** About what JUnit takes to start a test. */
    private static final long STEPS_TO_START = 200_000;

    private final CompiledSubmission program;
    private final Map<String, SolutionLookup> lookups;
    private final SuiteWorker worker;
    private final Lazy<CompiledTests> compiled;
    private final SuiteLinker linker;
    private final Relocation solution;
    private final Set<String> permits;
    private final Locale language;
    private final Map<String, CaseLog> logs = new HashMap<>();
    private final MismatchWording mismatches;
    private final TestFailureWording failures;

    /** The lookups are by the names that the tests know. */
    SubmissionRun(
            Suite suite,
            CompiledSubmission program,
            Map<String, SolutionLookup> lookups,
            SuiteLinker linker,
            SuiteWorker worker,
            JudgeSettings settings) {
        this.program = program;
        this.lookups = lookups;
        this.worker = worker;
        Map<String, String> found = new HashMap<>();
        lookups.forEach((type, lookup) -> {
            if (lookup instanceof SolutionLookup.Found own) {
                found.put(type, own.className());
            }
        });
        this.linker = linker;
        this.permits = suite.permits();
        this.language = settings.language();
        this.solution = new Relocation(suite, program.classes(), found);
        this.compiled = new Lazy<>(() -> {
            CompiledTests tests = linker.compile(solution.classes(), settings.javac());
            worker.endpoint().load(linker.link(solution.classes(), tests.classes(), suite.permits()));
            return tests;
        });
        this.mismatches = new MismatchWording(suite.model(), lookups, solution.classes(), settings.language());
        this.failures =
                new TestFailureWording(suite, SourceLocator.of(program), solution::asWritten, settings.language());
    }

    ExerciseResult judge(SuiteExercise exercise, ExerciseScore score, long seed) {
        List<SolutionLookup> needed =
                exercise.testClass().needs().stream().map(lookups::get).toList();
        List<String> classes = only(SolutionLookup.Found.class, needed)
                .map(SolutionLookup.Found::className)
                .toList();
        if (classes.isEmpty()) {
            return only(SolutionLookup.NotCompiled.class, needed)
                    .findFirst()
                    .map(score::notCompiled)
                    .orElseGet(() -> score.missing(only(SolutionLookup.Missing.class, needed)
                            .min(Comparator.comparing(SolutionLookup.Missing::absent))
                            .orElseThrow()));
        }
        List<ProvenTest> runnable = score.open().stream()
                .map(exercise::testOf)
                .filter(test ->
                        compiled.get().in(test).isEmpty() && !test.selected().isEmpty())
                .toList();
        List<Reply> replies = worker.run(
                exercise.id(), runnable.stream().map(test -> test.call(seed)).toList());
        boolean untouched = classes.stream().allMatch(this::isStub);
        return score.ran(String.join(", ", classes), check -> {
            ProvenTest test = exercise.testOf(check);
            if (test.selected().isEmpty()) {
                return score.leftForFinal();
            }
            return compiled.get()
                    .in(test)
                    .map(gap -> mismatches.of(gap.cause()))
                    .orElseGet(() -> {
                        Reply reply = replies.get(runnable.indexOf(test));
                        log(exercise.id(), check.id(), test, reply, seed);
                        return verdictOn(test, reply, untouched);
                    });
        });
    }

    /** Only once every exercise has been judged. */
    ExerciseResult diagnose(ExerciseResult result) {
        return Diagnosis.of(
                result,
                logs.getOrDefault(result.id(), new CaseLog()),
                () -> new StudentProgram(
                        solution.classes(),
                        rewritten -> worker.endpoint()
                                .load(linker.linkForDiagnosis(
                                        rewritten,
                                        solution.classes(),
                                        compiled.get().classes(),
                                        permits)),
                        SourceLocator.of(program),
                        solution::asWritten,
                        STEPS_TO_START),
                language);
    }

    private void log(String exercise, String check, ProvenTest test, Reply reply, long seed) {
        CallTarget target = SuiteWorker.target(exercise);
        List<Call> calls = List.of(test.call(seed));
        Rerun rerun = endpoint -> SuiteWorker.passes(endpoint.run(target, calls).get(0), test.changedFiles());
        CaseLog log = logs.computeIfAbsent(exercise, id -> new CaseLog());
        if (SuiteWorker.passes(reply, test.changedFiles())) {
            log.passed(() -> List.of(rerun));
        } else {
            log.failed(check, new FailedCases(target, calls, rerun, List.of()));
        }
    }

    private CheckVerdict verdictOn(ProvenTest test, Reply reply, boolean untouched) {
        if (SuiteWorker.passes(reply, test.changedFiles())) {
            return CheckVerdict.passed();
        }
        TestReport report = TestReport.of(reply);
        boolean neverStarted = reply.outcome().letsBatchGoOn()
                && reply.frames().isEmpty()
                && report.status() != TestReport.Status.FAILED
                && (report.places().isEmpty() || reply.detail().matches("(?s)java.lang.(ClassNotFound|NoClassDef).*"));
        return compiled.get()
                .reachedBy(reply)
                .or(() -> compiled.get().around(test).filter(gap -> neverStarted))
                .map(gap -> mismatches.of(gap.cause()))
                .orElseGet(() -> untouched && reply.outcome().letsBatchGoOn()
                        ? failures.of(test, reply).unwritten(true)
                        : failures.of(test, reply));
    }

    /** Whether a class has no method that answers, and not for want of compiling. */
    private boolean isStub(String className) {
        return Optional.ofNullable(program.classes().get(className))
                .flatMap(file -> ClassInfo.read("", file))
                .filter(info -> !info.members().canAnswer()
                        && !info.members().placeholders().isEmpty()
                        && !info.mentions().contains(NotCompiled.class.getName()))
                .isPresent();
    }

    private static <T> Stream<T> only(Class<T> kind, List<SolutionLookup> lookups) {
        return lookups.stream().filter(kind::isInstance).map(kind::cast);
    }
}
