package bitgrade.harness.engine.diagnosis;

import bitgrade.harness.engine.diagnosis.rewrite.Change;
import bitgrade.harness.model.evidence.Counterexample;
import bitgrade.harness.model.evidence.Suspect;
import bitgrade.harness.model.evidence.TraceStep;
import bitgrade.harness.model.result.Cause;
import bitgrade.harness.model.result.CheckResult;
import bitgrade.harness.model.result.ExerciseResult;
import bitgrade.harness.support.classfile.BinaryNames;
import bitgrade.harness.support.text.Messages;
import bitgrade.worker.wire.Observation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Adds suspects and traces to the result of an exercise. It changes no verdict. */
public final class Diagnosis {
    private static final int MOST_SUSPECTS = 3;
    private static final Set<Cause> DIAGNOSED = EnumSet.of(
            Cause.WRONG_ANSWER,
            Cause.EXCEPTION,
            Cause.NOT_REJECTED,
            Cause.CHANGED_ARGUMENT,
            Cause.EARLIER_CALLS,
            Cause.STEPS,
            Cause.RECURSION);

    private final StudentProgram program;
    private final Observations observations;
    private final SourceListings listings;

    /** The clues that some checks share. */
    private record Finding(List<String> checks, List<Clue> clues, List<Change> wholeRepairs) {}

    private Diagnosis(StudentProgram program, Observations observations) {
        this.program = program;
        this.observations = observations;
        this.listings = new SourceListings(program.sources());
    }

    /** The worker is given other code, so all of a student's exercises must have been judged before. */
    public static ExerciseResult of(
            ExerciseResult result, CaseLog log, Supplier<StudentProgram> student, Locale language) {
        List<List<CheckResult>> groups = List.copyOf(result.checks().stream()
                .filter(check -> DIAGNOSED.contains(check.cause())
                        && !check.unwritten()
                        && check.counterexample() != null
                        && log.failuresOf(check.id()).isPresent())
                .sorted(Comparator.comparingInt(
                        check -> Objects.requireNonNull(check.counterexample()).length()))
                .collect(Collectors.groupingBy(
                        check -> Arrays.<@Nullable Object>asList(check.method(), check.cause()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values());
        if (groups.isEmpty()) {
            return result;
        }
        try {
            return of(result, groups, log, student.get(), language);
        } catch (RuntimeException | StackOverflowError onlyTheDiagnosisIsLost) {
            return result;
        }
    }

    private static ExerciseResult of(
            ExerciseResult result,
            List<List<CheckResult>> groups,
            CaseLog log,
            StudentProgram program,
            Locale language) {
        Diagnosis diagnosis = new Diagnosis(program, new Observations(program, groups, log));
        return diagnosis.observations.symptoms().isEmpty()
                ? result
                : result.diagnosed(
                        result.checks().stream().map(diagnosis::traced).toList(),
                        diagnosis.suspects(Messages.of(Diagnosis.class, language)));
    }

    private CheckResult traced(CheckResult check) {
        return observations.symptoms().stream()
                .filter(symptom -> symptom.lead().equals(check))
                .findFirst()
                .map(symptom -> check.withCounterexample(symptom.example()
                        .withTrace(
                                symptom.call().steps().stream()
                                        .map(this::stepOf)
                                        .toList(),
                                listings.of(IntStream.concat(
                                                symptom.call().steps().stream().mapToInt(Observation.Step::line),
                                                symptom.call().lines().stream())
                                        .distinct()
                                        .mapToObj(this::lineNumbered)
                                        .toList()))))
                .orElse(check);
    }

    private Counterexample.Frame lineNumbered(int number) {
        return program.locate(observations.lines().get(number));
    }

    private TraceStep stepOf(Observation.Step step) {
        Counterexample.Frame frame = lineNumbered(step.line());
        String method = frame.method().substring(frame.method().lastIndexOf('.') + 1);
        String type = BinaryNames.simple(BinaryNames.packageOf(frame.method()));
        List<String> texts = step.variables();
        return new TraceStep(
                frame.file(),
                frame.line(),
                method.equals("<init>")
                        ? "new " + type
                        : method.equals("<clinit>")
                                ? type
                                : method.replaceFirst("^lambda\\$(.*)\\$\\d+$", "$1 (lambda)"),
                step.depth(),
                IntStream.range(0, texts.size() / 2)
                        .mapToObj(i -> new TraceStep.Variable(texts.get(2 * i), texts.get(2 * i + 1)))
                        .toList(),
                step.folded());
    }

    /** The best of each finding, and then the next best. */
    private List<Suspect> suspects(Messages messages) {
        List<Finding> findings = findings(new ClueFinder(program, observations, messages));
        Map<String, Clue> chosen = new LinkedHashMap<>();
        CaseLog.inTurn(findings.stream()
                        .filter(finding -> !finding.clues.isEmpty())
                        .sorted(Comparator.comparingDouble(
                                finding -> -Math.floor(finding.clues.get(0).weight())))
                        .map(Finding::clues)
                        .toList())
                .forEach(clue -> chosen.putIfAbsent(clue.place(), clue));
        return chosen.values().stream()
                .limit(MOST_SUSPECTS)
                .map(clue -> new Suspect(
                        clue.file(),
                        clue.line(),
                        clue.reason(),
                        findings.stream()
                                .filter(finding -> finding.clues.stream()
                                        .anyMatch(other -> other.place().equals(clue.place())
                                                && other.reason().equals(clue.reason())))
                                .flatMap(finding -> finding.checks.stream())
                                .toList(),
                        listings.around(clue.file(), clue.line())))
                .toList();
    }

    /** A method that another calls runs fewer lines, so it is looked at first, and its repair may explain the other. */
    private List<Finding> findings(ClueFinder finder) {
        List<Symptom> symptoms = observations.symptoms().stream()
                .sorted(Comparator.comparingInt(
                        symptom -> symptom.smallest().lines().size()))
                .toList();
        ChangeSearch search = new ChangeSearch(program, symptoms, observations.spectrum());
        List<Finding> findings = new ArrayList<>();
        for (Symptom symptom : symptoms) {
            Optional<Finding> same = findings.stream()
                    .filter(finding -> finding.wholeRepairs.stream().anyMatch(change -> search.mends(change, symptom)))
                    .findFirst();
            if (same.isPresent()) {
                same.get().checks.addAll(symptom.checks());
            } else {
                List<ChangeSearch.Repair> repairs =
                        search.repairsOf(symptom, symptom.equals(symptoms.get(symptoms.size() - 1)) ? 1 : 0.7);
                findings.add(new Finding(
                        new ArrayList<>(symptom.checks()),
                        finder.of(symptom, repairs),
                        repairs.stream()
                                .filter(ChangeSearch.Repair::isWhole)
                                .map(ChangeSearch.Repair::change)
                                .toList()));
            }
        }
        return findings;
    }
}
