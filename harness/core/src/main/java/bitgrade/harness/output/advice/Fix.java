package bitgrade.harness.output.advice;

import bitgrade.harness.model.evidence.CompileError;
import bitgrade.harness.model.evidence.Counterexample;
import bitgrade.harness.model.evidence.HintedCall;
import bitgrade.harness.model.evidence.Suspect;
import bitgrade.harness.model.evidence.TraceStep;
import bitgrade.harness.model.result.CheckResult;
import bitgrade.harness.model.result.ExerciseResult;
import bitgrade.harness.model.result.Points;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One cause of lost points.
 *
 * @param lead the loss that shows it best
 * @param losses all that it costs, the lead among them
 */
public record Fix(Kind kind, LostCheck lead, List<LostCheck> losses) {
    private static final int ERRORS_AT_MOST = 10;
    private static final int LONGEST_SIDE_CALL = 100;

    /** A cause with a hint is quicker to mend, so it counts double. */
    static final Comparator<Fix> URGENCY = Comparator.comparing(Fix::kind)
            .thenComparingDouble(
                    fix -> -fix.points() * (fix.lead().check().hint() == null && fix.otherHint() == null ? 1 : 2));

    private static final Comparator<LostCheck> CLEAREST = Comparator.comparing(
                    (LostCheck loss) -> loss.check().status() == CheckResult.Status.SKIPPED)
            .thenComparingInt(Fix::length);

    /** In the order in which to mend them. */
    public enum Kind {
        NOT_COMPILED,
        NOT_FOUND,
        FAULT,
        UNWRITTEN
    }

    static Fix of(List<LostCheck> losses) {
        LostCheck lead = Collections.min(losses, CLEAREST);
        Kind kind = switch (lead.exercise().status()) {
            case NOT_COMPILED -> Kind.NOT_COMPILED;
            case MISSING -> Kind.NOT_FOUND;
            case PASSED, FAILED ->
                lead.check().compileErrors() != null
                        ? Kind.NOT_COMPILED
                        : lead.check().unwritten() ? Kind.UNWRITTEN : Kind.FAULT;
        };
        return new Fix(kind, lead, List.copyOf(losses));
    }

    public double points() {
        return Points.round(losses.stream().mapToDouble(LostCheck::share).sum());
    }

    /** The key of the heading, whose argument is {@link #subject}. */
    public String heading() {
        if (isMismatch()) {
            return "fix.MISMATCH";
        }
        return "fix." + (kind == Kind.FAULT ? lead.topic() : kind.name());
    }

    /** The methods, the file or the exercise at fault. */
    public String subject() {
        if (lead.exercise().ran() && (kind != Kind.NOT_COMPILED || isMismatch())) {
            return losses.stream().map(LostCheck::method).distinct().collect(Collectors.joining(", "));
        }
        List<CompileError> errors = lead.compileErrors();
        return errors.isEmpty() ? lead.exercise().title() : errors.get(0).file();
    }

    public List<ExerciseResult> exercises() {
        return losses.stream().map(LostCheck::exercise).distinct().toList();
    }

    /** Why there was nothing to run. */
    public List<String> obstacles() {
        if (kind == Kind.NOT_COMPILED && lead.exercise().ran()) {
            return Stream.ofNullable(lead.check().message()).toList();
        }
        return exercises().stream()
                .map(ExerciseResult::message)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    public List<Excerpt> errors() {
        return losses.stream()
                .flatMap(loss -> loss.compileErrors().stream())
                .distinct()
                .limit(ERRORS_AT_MOST)
                .map(error -> new Excerpt(error, MarkedText.at(error.excerpt(), error.column())))
                .toList();
    }

    /** Whether a loss has a short failing call of its own, which is worth trying once the lead's is mended. */
    public boolean showsMore(LostCheck loss) {
        Counterexample own = loss.check().counterexample();
        Counterexample shown = lead.check().counterexample();
        return kind == Kind.FAULT
                && own != null
                && own.call().length() <= LONGEST_SIDE_CALL
                && (shown == null || !own.call().equals(shown.call()));
    }

    /** A hint that is about another call than the lead's. */
    public @Nullable HintedCall otherHint() {
        return losses.stream()
                .sorted(CLEAREST)
                .flatMap(loss -> Stream.ofNullable(loss.hinted()))
                .filter(other -> !other.hint().equals(lead.check().hint()))
                .findFirst()
                .orElse(null);
    }

    /** Those that bear on the lead's call, the likeliest first. */
    public List<Suspect> suspects() {
        return lead.suspects();
    }

    /** Whether the lead's call runs the method that another fix is about. */
    boolean calls(Fix other) {
        List<TraceStep> theirs = other.trace();
        return theirs.stream()
                .filter(step -> step.method().equals(other.lead.check().method()))
                .limit(1)
                .anyMatch(entry -> trace().stream()
                        .anyMatch(step -> step.depth() > 0
                                && step.method().equals(entry.method())
                                && step.file().equals(entry.file())));
    }

    private List<TraceStep> trace() {
        Counterexample example = lead.check().counterexample();
        return example == null ? List.of() : example.trace();
    }

    public @Nullable AnswerComparison comparison() {
        Counterexample example = lead.check().counterexample();
        return example == null ? null : AnswerComparison.of(lead, example);
    }

    public List<RepeatedFrames> stack() {
        Counterexample example = lead.check().counterexample();
        return example == null ? List.of() : RepeatedFrames.fold(example.frames());
    }

    public @Nullable GrowthPlot plot() {
        var curve = lead.check().growth();
        return curve == null || curve.points().isEmpty() ? null : GrowthPlot.of(curve);
    }

    /** A compiler's message, with its column marked in the line. */
    public record Excerpt(CompileError error, MarkedText line) {}

    /** Whether it is a test that does not compile, for want of a member of the student's. */
    private boolean isMismatch() {
        return kind == Kind.NOT_COMPILED
                && lead.check().method() != null
                && lead.check().counterexample() == null;
    }

    private static int length(LostCheck loss) {
        Counterexample example = loss.check().counterexample();
        return example == null ? Integer.MAX_VALUE : example.length();
    }
}
