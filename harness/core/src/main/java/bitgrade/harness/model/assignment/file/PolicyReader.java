package bitgrade.harness.model.assignment.file;

import bitgrade.harness.model.assignment.DeadlinePolicy;
import bitgrade.harness.model.assignment.DeadlinePolicy.StudentRule;
import bitgrade.harness.model.assignment.IsoDates;
import bitgrade.harness.model.assignment.LatePenalty;
import bitgrade.harness.model.assignment.StudentName;
import bitgrade.harness.model.result.Adjustment;
import bitgrade.harness.model.result.Adjustment.Kind;
import bitgrade.harness.support.text.Suggestions;
import com.fasterxml.jackson.core.JsonToken;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Reads an assignment file's deadline, late penalty, extensions and adjustments. */
final class PolicyReader {
    private static final List<String> PERIODS = List.of("day", "once");
    private static final int MOST = 1_000_000;

    private final Map<String, JsonValue> root;
    private final FileErrors errors;
    private final Optional<ZoneId> zone;

    PolicyReader(Map<String, JsonValue> root, FileErrors errors) {
        this.root = root;
        this.errors = errors;
        this.zone = member(root, "timeZone").map(this::zone);
    }

    DeadlinePolicy read() {
        ZonedDateTime deadline = member(root, "deadline").flatMap(this::date).orElse(null);
        List<StudentRule> entries = new ArrayList<>();
        elements("extensions").forEach(value -> extension(value, deadline).ifPresent(entries::add));
        elements("adjustments").forEach(value -> adjustment(value).ifPresent(entries::add));
        return new DeadlinePolicy(
                zone.orElse(null),
                deadline,
                member(root, "late").flatMap(this::penalty).orElse(LatePenalty.NONE),
                entries);
    }

    private Optional<LatePenalty> penalty(JsonValue value) {
        return errors.object(value, List.of("percent", "per"), List.of("cap", "graceMinutes"))
                .map(members -> new LatePenalty(
                        member(members, "percent").flatMap(this::percent).orElse(0.0),
                        member(members, "per").filter(this::isDaily).isPresent(),
                        member(members, "cap").flatMap(this::percent).orElse(100.0),
                        member(members, "graceMinutes").flatMap(this::minutes).orElse(Duration.ZERO)));
    }

    private Optional<StudentRule> extension(JsonValue value, @Nullable ZonedDateTime ofClass) {
        return errors.object(value, List.of("student", "deadline", "reason"), List.of())
                .flatMap(members -> {
                    Optional<ZonedDateTime> own = member(members, "deadline").flatMap(this::date);
                    if (ofClass != null && own.filter(ofClass::isAfter).isPresent()) {
                        errors.add(value.line(), "This extension ends before the class's deadline. Check its date.");
                    }
                    return entry(members, Kind.EXTENSION, 0, own.orElse(null));
                });
    }

    private Optional<StudentRule> adjustment(JsonValue value) {
        return errors.object(value, List.of("student", "points", "reason"), List.of())
                .flatMap(members -> entry(
                        members,
                        Kind.MANUAL,
                        member(members, "points").flatMap(this::points).orElse(0.0),
                        null));
    }

    private Optional<StudentRule> entry(
            Map<String, JsonValue> members, Kind kind, double points, @Nullable ZonedDateTime due) {
        Optional<String> reason = member(members, "reason").flatMap(value -> errors.text(value, "a reason"));
        return member(members, "student")
                .flatMap(this::who)
                .flatMap(who -> reason.map(why -> new StudentRule(who, new Adjustment(kind, points, why), due)));
    }

    private Optional<StudentName> who(JsonValue value) {
        Optional<String> word = value.type() == JsonToken.VALUE_NUMBER_INT
                ? Optional.of(value.text())
                : errors.text(value, "an id, an email or a name");
        return word.map(name -> new StudentName(name, errors.place(value.line())));
    }

    private List<JsonValue> elements(String key) {
        JsonValue list = root.get(key);
        if (list != null && list.type() != JsonToken.START_ARRAY) {
            errors.expected(list, "a list in square brackets");
            return List.of();
        }
        return list == null ? List.of() : list.children();
    }

    private Optional<ZonedDateTime> date(JsonValue value) {
        if (zone.isEmpty()) {
            errors.add(
                    value.line(),
                    "A deadline needs a time zone. Add one beside \"exercises\", such as \"timeZone\": \"Europe/Paris\".");
        }
        Optional<ZonedDateTime> date = IsoDates.deadline(value.text().strip(), zone.orElse(ZoneOffset.UTC));
        if (date.isEmpty()) {
            errors.expected(value, "a date with the year first, such as \"2026-10-06 23:59\"");
        }
        return date;
    }

    /** After a mistake any zone does, so that the dates are checked too. */
    private ZoneId zone(JsonValue value) {
        String name = errors.text(value, "a time zone").orElse("UTC");
        try {
            return ZoneId.of(name);
        } catch (DateTimeException e) {
            errors.add(
                    value.line(), Suggestions.unknown("time zone", name, new TreeSet<>(ZoneId.getAvailableZoneIds())));
            return ZoneOffset.UTC;
        }
    }

    private boolean isDaily(JsonValue value) {
        String word = errors.text(value, "day or once").orElse("once");
        if (!PERIODS.contains(word)) {
            errors.add(value.line(), Suggestions.unknown("period", word, PERIODS));
        }
        return word.equals("day");
    }

    private Optional<Double> percent(JsonValue value) {
        return errors.number(value, "a number from 0 to 100", n -> n.signum() >= 0 && n.doubleValue() <= 100)
                .map(BigDecimal::doubleValue);
    }

    private Optional<Double> points(JsonValue value) {
        return errors.number(
                        value,
                        "a number from -" + MOST + " to " + MOST + " with at most two decimals",
                        n -> n.scale() <= 2 && n.abs().doubleValue() <= MOST)
                .map(BigDecimal::doubleValue);
    }

    private Optional<Duration> minutes(JsonValue value) {
        return errors.number(
                        value,
                        "a whole number from 0 to " + MOST,
                        n -> n.signum() >= 0 && n.scale() <= 0 && n.doubleValue() <= MOST)
                .map(n -> Duration.ofMinutes(n.longValue()));
    }

    private static Optional<JsonValue> member(Map<String, JsonValue> members, String key) {
        return Optional.ofNullable(members.get(key));
    }
}
