package bitgrade.harness.engine.differential.checks;

import bitgrade.harness.engine.differential.execution.CaseFailure;
import bitgrade.harness.engine.differential.execution.CaseRunner;
import bitgrade.harness.engine.differential.execution.CaseRunner.CaseOutcome;
import bitgrade.harness.engine.differential.execution.ExerciseCache;
import bitgrade.harness.engine.differential.execution.RehearsedCase;
import bitgrade.harness.engine.differential.hints.KnownSlip;
import bitgrade.harness.engine.differential.hints.SlipMatcher;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the slip that a student's failures on one claim match, and a failing call that it explains. */
record ClaimHints<I>(ExerciseCache cache, CaseRunner<I> attempts) {
    /** The key of a hint, and the fault that it may stand under. */
    record Hinted(String hint, CaseFailure fault) {}

    /** The fault that is shown, if the slip explains it. Otherwise the smallest that it does explain. */
    Optional<Hinted> find(List<CaseOutcome<I>> verdicts, List<KnownSlip> slips, CaseFailure shown) {
        return SlipMatcher.match(BehaviourMarks.of(verdicts, 0), slips).flatMap(match -> {
            List<CaseOutcome<I>> distinct = BehaviourMarks.distinct(verdicts);
            List<Long> marks = match.slip().behaviour().marks();
            List<CaseOutcome<I>> explained = IntStream.range(0, Math.min(distinct.size(), marks.size()))
                    .filter(i -> match.explains(BehaviourMarks.of(distinct.get(i)), marks.get(i)))
                    .mapToObj(distinct::get)
                    .toList();
            boolean explainsShown =
                    explained.stream().anyMatch(verdict -> verdict.rehearsed().equals(shown.rehearsed()))
                            || failsAlike(match, shown);
            return (explainsShown
                            ? Optional.of(shown)
                            : explained.stream()
                                    .min(Comparator.comparingInt(
                                            verdict -> verdict.rehearsed().size()))
                                    .flatMap(CaseOutcome::failure))
                    .map(fault -> new Hinted(match.slip().hint(), fault));
        });
    }

    /** For a case that shrinking made, on which no slip has been tried yet. */
    private boolean failsAlike(SlipMatcher.Match match, CaseFailure shown) {
        RehearsedCase<I> rehearsed = attempts.caseOf(shown);
        long mark = BehaviourMarks.of(new CaseOutcome<>(rehearsed, shown, 0));
        return cache
                .oracle()
                .onSlips(
                        match.slip().hint(),
                        (endpoint, target) -> attempts.on(endpoint, target).after(shown.earlier(), rehearsed))
                .stream()
                .anyMatch(verdict -> match.explains(mark, BehaviourMarks.of(verdict)));
    }
}
