package bitgrade.harness.grading.deadline;

import bitgrade.harness.model.assignment.DeadlinePolicy;
import bitgrade.harness.model.assignment.DeadlinePolicy.StudentRule;
import bitgrade.harness.model.assignment.IsoDates;
import bitgrade.harness.model.assignment.LatePenalty;
import bitgrade.harness.model.assignment.StudentName;
import bitgrade.harness.model.result.Adjustment;
import bitgrade.harness.model.result.StudentResult;
import bitgrade.harness.model.submission.Handin;
import bitgrade.harness.model.submission.Origin;
import bitgrade.harness.support.files.Digest;
import bitgrade.harness.support.text.Messages;
import bitgrade.harness.support.text.Suggestions;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Applies a deadline policy to one class. It sees everyone before anyone is graded, so that every shard reads it alike. */
public final class ScoreAdjuster {
    private final DeadlinePolicy policy;
    private final LatePenalty penalty;
    private final List<Handin> everyone;
    private final Map<String, List<String>> idsByName;
    private final Messages messages;

    /** Whether the deadline is the one that the platform gives the class, so that any other there is the student's own. */
    private final boolean sharedWithPlatform;

    public ScoreAdjuster(DeadlinePolicy policy, List<Handin> everyone, Locale language) {
        this.policy = policy;
        this.penalty = policy.penalty();
        this.everyone = everyone;
        this.idsByName = StudentName.index(everyone);
        this.messages = Messages.of(ScoreAdjuster.class, language);
        this.sharedWithPlatform = policy.deadline() != null
                && everyone.stream()
                        .flatMap(handin -> dueOnPlatform(policy, handin).stream())
                        .anyMatch(due ->
                                Duration.between(due, policy.deadline()).abs().toMinutes() == 0);
    }

    /** The result with this policy's adjustments, in place of any that it had. */
    public StudentResult apply(StudentResult result) {
        return result.withAdjustments(
                adjustments(result.handin(), result.earned()),
                due(result.handin()).map(IsoDates::show).orElse(null));
    }

    /** About entries that name nobody or several, and about students whose lateness is unknown. */
    public List<String> warnings() {
        Stream<String> names = policy.entries().stream().flatMap(entry -> warning(entry.who()).stream());
        return Stream.concat(names, unknownLateness().stream()).toList();
    }

    /** Stands for what the policy does to this class, if everyone earns these points. */
    public String hash(double points) {
        Digest digest = new Digest();
        everyone.stream()
                .filter(handin ->
                        !adjustments(handin, points).isEmpty() || due(handin).isPresent())
                .forEach(handin -> digest.add(
                        handin.student(),
                        adjustments(handin, points),
                        due(handin).map(IsoDates::show)));
        return digest.hex();
    }

    private List<Adjustment> adjustments(Handin handin, double earned) {
        List<Adjustment> applied = new ArrayList<>();
        Optional<ZonedDateTime> due = due(handin);
        Optional<ZonedDateTime> submitted = submitted(handin);
        extension(handin).map(StudentRule::adjustment).ifPresent(applied::add);
        if (due.isPresent() && submitted.isPresent()) {
            penalty.of(earned, submitted.get(), due.get(), messages).ifPresent(applied::add);
        } else if (penalty.percent() > 0 && markProvesLateness(handin)) {
            applied.add(penalty.ofMark(earned, messages));
        }
        entriesOf(handin).filter(entry -> entry.deadline() == null).forEach(entry -> applied.add(entry.adjustment()));
        return List.copyOf(applied);
    }

    private Optional<String> warning(StudentName who) {
        List<String> named = who.in(idsByName);
        if (named.size() > 1) {
            return Optional.of(who.place() + ": \"" + who.word() + "\" names several students: "
                    + String.join(", ", named) + ". Give a platform id or an email instead.");
        }
        if (named.size() == 1 || everyone.isEmpty()) {
            return Optional.empty();
        }
        List<String> known = everyone.stream()
                .flatMap(handin -> StudentName.namesOf(handin).stream())
                .distinct()
                .toList();
        return Optional.of(who.place() + ": " + Suggestions.unknown("student", who.word(), known));
    }

    private Optional<String> unknownLateness() {
        List<String> unknown = everyone.stream()
                .filter(handin -> submitted(handin).isEmpty() && !markProvesLateness(handin) && !markedOnTime(handin))
                .map(Handin::student)
                .toList();
        if (penalty.percent() == 0 || unknown.isEmpty()) {
            return Optional.empty();
        }
        String whom = unknown.size() == everyone.size() ? "anybody" : String.join(", ", unknown);
        return Optional.of("No late penalty was taken from " + whom + ": the time of handing in or the deadline is not"
                + " known. Add \"adjustments\" for those who were late, or for Moodle give --roster.");
    }

    private static boolean markedOnTime(Handin handin) {
        Origin origin = handin.origin();
        return origin != null && origin.platform() == Origin.Platform.CANVAS && !origin.late();
    }

    /** A mark without a time cannot tell whether a grace period or an extension was kept to. */
    private boolean markProvesLateness(Handin handin) {
        Origin origin = handin.origin();
        return origin != null
                && origin.late()
                && penalty.grace().isZero()
                && extension(handin).isEmpty();
    }

    private Optional<ZonedDateTime> submitted(Handin handin) {
        return due(handin)
                .flatMap(due -> Optional.ofNullable(handin.submitted())
                        .flatMap(time -> IsoDates.submitted(time, due.getZone())));
    }

    /** The latest that holds. A deadline that is nobody's due date on the platform is taken as meant for everyone. */
    private Optional<ZonedDateTime> due(Handin handin) {
        Optional<ZonedDateTime> own = dueOnPlatform(policy, handin);
        Optional<ZonedDateTime> ofClass =
                own.isPresent() && sharedWithPlatform ? Optional.empty() : Optional.ofNullable(policy.deadline());
        return Stream.of(extension(handin).map(StudentRule::deadline), own, ofClass)
                .flatMap(Optional::stream)
                .max(Comparator.naturalOrder());
    }

    private static Optional<ZonedDateTime> dueOnPlatform(DeadlinePolicy policy, Handin handin) {
        String due = handin.due();
        return due == null || policy.zone() == null
                ? Optional.empty()
                : IsoDates.deadline(due.replaceFirst(":00$", ""), policy.zone());
    }

    /** The longest, as several members of a team may have one. */
    private Optional<StudentRule> extension(Handin handin) {
        return entriesOf(handin)
                .filter(entry -> entry.deadline() != null)
                .max(Comparator.comparing(StudentRule::deadline, Comparator.nullsFirst(Comparator.naturalOrder())));
    }

    /** An entry that names several students applies to nobody. */
    private Stream<StudentRule> entriesOf(Handin handin) {
        Set<String> keys = StudentName.keysOf(handin);
        return policy.entries().stream()
                .filter(entry -> keys.contains(entry.who().key())
                        && entry.who().in(idsByName).size() < 2);
    }
}
