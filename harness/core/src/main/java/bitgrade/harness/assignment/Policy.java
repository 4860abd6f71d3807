package bitgrade.harness.assignment;

import bitgrade.harness.result.Adjustment;
import bitgrade.harness.result.Origin;
import bitgrade.harness.result.StudentResult;
import bitgrade.harness.text.Nearest;
import bitgrade.harness.text.Texts;
import java.time.Duration;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The deadline, the late penalty, and the exceptions made for single students. It changes no verdict. */
public final class Policy {
    public static final Policy NONE = new Policy(null, null, LatePenalty.NONE, List.of(), false);

    private final @Nullable ZoneId zone;

    /** Whether the deadline is the one that the platform gives the class, so that any other there is the student's own. */
    private final boolean sharedWithPlatform;

    private final @Nullable ZonedDateTime deadline;
    private final LatePenalty penalty;
    private final List<Entry> entries;

    /** An adjustment for one student; with a deadline, an extension. */
    record Entry(Who who, Adjustment adjustment, @Nullable ZonedDateTime deadline) {}

    Policy(
            @Nullable ZoneId zone,
            @Nullable ZonedDateTime deadline,
            LatePenalty penalty,
            List<Entry> entries,
            boolean sharedWithPlatform) {
        this.zone = zone;
        this.sharedWithPlatform = sharedWithPlatform;
        this.deadline = deadline;
        this.penalty = penalty;
        this.entries = entries;
    }

    /** Whether it can change a score. */
    public boolean adjusts() {
        return penalty.percent() > 0 || !entries.isEmpty();
    }

    /** The result with this policy's adjustments, in place of any that it had. */
    public StudentResult apply(StudentResult result, Locale language) {
        List<Entry> own = entriesOf(result);
        List<Adjustment> applied = new ArrayList<>();
        Texts texts = Texts.beside(Policy.class, language);
        Optional<ZonedDateTime> due = due(result);
        Optional<ZonedDateTime> submitted = submitted(result);
        extension(result).map(Entry::adjustment).ifPresent(applied::add);
        if (due.isPresent() && submitted.isPresent()) {
            penalty.of(result.earned(), submitted.get(), due.get(), texts).ifPresent(applied::add);
        } else if (penalty.percent() > 0 && markProvesLateness(result)) {
            applied.add(penalty.ofMark(result.earned(), texts));
        }
        own.stream().filter(entry -> entry.deadline == null).forEach(entry -> applied.add(entry.adjustment));
        return result.withAdjustments(List.copyOf(applied), due.map(Dates::show).orElse(null));
    }

    /** The policy as it holds for one class. Entries that name several of its students apply to nobody. */
    public Policy among(List<StudentResult> students) {
        Map<String, List<String>> index = Who.index(students);
        boolean shared = deadline != null
                && students.stream()
                        .flatMap(student -> dueOnPlatform(student).stream())
                        .anyMatch(due -> Duration.between(due, deadline).abs().toMinutes() == 0);
        return new Policy(
                zone,
                deadline,
                penalty,
                entries.stream().filter(entry -> entry.who.in(index).size() < 2).toList(),
                shared);
    }

    /** Warnings about entries that name nobody or several, and about students whose lateness is unknown. */
    public List<String> unmatched(List<StudentResult> students) {
        Map<String, List<String>> index = Who.index(students);
        Stream<String> names =
                entries.stream().flatMap(entry -> warning(entry.who, entry.who.in(index), students).stream());
        return Stream.concat(names, unknownLateness(students).stream()).toList();
    }

    private static Optional<String> warning(Who who, List<String> named, List<StudentResult> students) {
        if (named.size() > 1) {
            return Optional.of(who.place() + ": \"" + who.word() + "\" names several students: "
                    + String.join(", ", named) + ". Give a platform id or an email instead.");
        }
        if (named.size() == 1 || students.isEmpty()) {
            return Optional.empty();
        }
        List<String> known = students.stream()
                .flatMap(student -> Who.namesOf(student).stream())
                .distinct()
                .toList();
        return Optional.of(who.place() + ": " + Nearest.unknown("student", who.word(), known));
    }

    private Optional<String> unknownLateness(List<StudentResult> students) {
        List<String> unknown = students.stream()
                .filter(student -> submitted(student).isEmpty() && !markProvesLateness(student))
                .filter(student -> !markedOnTime(student))
                .map(StudentResult::student)
                .toList();
        if (penalty.percent() == 0 || unknown.isEmpty()) {
            return Optional.empty();
        }
        String whom = unknown.size() == students.size() ? "anybody" : String.join(", ", unknown);
        return Optional.of("No late penalty was taken from " + whom + ": the time of handing in or the deadline is not"
                + " known. Add \"adjustments\" for those who were late, or for Moodle give --roster.");
    }

    private static boolean markedOnTime(StudentResult result) {
        Origin origin = result.origin();
        return origin != null && origin.platform() == Origin.Platform.CANVAS && !origin.late();
    }

    /** A mark without a time cannot tell whether a grace period or an extension was kept to. */
    private boolean markProvesLateness(StudentResult result) {
        Origin origin = result.origin();
        return origin != null
                && origin.late()
                && penalty.grace().isZero()
                && extension(result).isEmpty();
    }

    private Optional<ZonedDateTime> submitted(StudentResult result) {
        return due(result)
                .flatMap(due -> Optional.ofNullable(result.timing().submitted())
                        .flatMap(time -> Dates.submitted(time, due.getZone())));
    }

    /** The latest that holds. A deadline that is later than all the platform's is taken as meant for everyone. */
    private Optional<ZonedDateTime> due(StudentResult result) {
        Optional<ZonedDateTime> own = dueOnPlatform(result);
        Optional<ZonedDateTime> ofClass =
                own.isPresent() && sharedWithPlatform ? Optional.empty() : Optional.ofNullable(deadline);
        return Stream.of(extension(result).map(Entry::deadline), own, ofClass)
                .flatMap(Optional::stream)
                .max(Comparator.naturalOrder());
    }

    private Optional<ZonedDateTime> dueOnPlatform(StudentResult result) {
        String due = result.timing().due();
        return due == null || zone == null ? Optional.empty() : Dates.deadline(due.replaceFirst(":00$", ""), zone);
    }

    /** The longest, as several members of a team may have one. */
    private Optional<Entry> extension(StudentResult result) {
        return entriesOf(result).stream()
                .filter(entry -> entry.deadline != null)
                .max(Comparator.comparing(Entry::deadline, Comparator.nullsFirst(Comparator.naturalOrder())));
    }

    private List<Entry> entriesOf(StudentResult result) {
        Set<String> keys = Who.keysOf(result);
        return entries.stream().filter(entry -> keys.contains(entry.who.key())).toList();
    }
}
