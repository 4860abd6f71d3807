package bitgrade.harness.assignment;

import bitgrade.harness.assignment.Policy.Entry;
import bitgrade.harness.result.Adjustment;
import bitgrade.harness.result.Adjustment.Kind;
import bitgrade.harness.text.Nearest;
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

    private final Map<String, Json> root;
    private final Mistakes mistakes;
    private final Optional<ZoneId> zone;

    PolicyReader(Map<String, Json> root, Mistakes mistakes) {
        this.root = root;
        this.mistakes = mistakes;
        this.zone = member(root, "timeZone").map(this::zone);
    }

    Policy read() {
        ZonedDateTime deadline = member(root, "deadline").flatMap(this::date).orElse(null);
        List<Entry> entries = new ArrayList<>();
        elements("extensions").forEach(value -> extension(value, deadline).ifPresent(entries::add));
        elements("adjustments").forEach(value -> adjustment(value).ifPresent(entries::add));
        return new Policy(
                zone.orElse(null),
                deadline,
                member(root, "late").flatMap(this::penalty).orElse(LatePenalty.NONE),
                entries,
                false);
    }

    private Optional<LatePenalty> penalty(Json value) {
        return mistakes.object(value, List.of("percent", "per"), List.of("cap", "graceMinutes"))
                .map(members -> new LatePenalty(
                        member(members, "percent").flatMap(this::percent).orElse(0.0),
                        member(members, "per").filter(this::isDaily).isPresent(),
                        member(members, "cap").flatMap(this::percent).orElse(100.0),
                        member(members, "graceMinutes").flatMap(this::minutes).orElse(Duration.ZERO)));
    }

    private Optional<Entry> extension(Json value, @Nullable ZonedDateTime ofClass) {
        return mistakes.object(value, List.of("student", "deadline", "reason"), List.of())
                .flatMap(members -> {
                    Optional<ZonedDateTime> own = member(members, "deadline").flatMap(this::date);
                    if (ofClass != null && own.filter(ofClass::isAfter).isPresent()) {
                        mistakes.add(value.line(), "This extension ends before the class's deadline. Check its date.");
                    }
                    return entry(members, Kind.EXTENSION, 0, own.orElse(null));
                });
    }

    private Optional<Entry> adjustment(Json value) {
        return mistakes.object(value, List.of("student", "points", "reason"), List.of())
                .flatMap(members -> entry(
                        members,
                        Kind.MANUAL,
                        member(members, "points").flatMap(this::points).orElse(0.0),
                        null));
    }

    private Optional<Entry> entry(Map<String, Json> members, Kind kind, double points, @Nullable ZonedDateTime due) {
        Optional<String> reason = member(members, "reason").flatMap(value -> mistakes.text(value, "a reason"));
        return member(members, "student")
                .flatMap(this::who)
                .flatMap(who -> reason.map(why -> new Entry(who, new Adjustment(kind, points, why), due)));
    }

    private Optional<Who> who(Json value) {
        Optional<String> word = value.type() == JsonToken.VALUE_NUMBER_INT
                ? Optional.of(value.text())
                : mistakes.text(value, "an id, an email or a name");
        return word.map(name -> new Who(name, mistakes.place(value.line())));
    }

    private List<Json> elements(String key) {
        Json list = root.get(key);
        if (list != null && list.type() != JsonToken.START_ARRAY) {
            mistakes.expected(list, "a list in square brackets");
            return List.of();
        }
        return list == null ? List.of() : list.children();
    }

    private Optional<ZonedDateTime> date(Json value) {
        if (zone.isEmpty()) {
            mistakes.add(
                    value.line(),
                    "A deadline needs a time zone. Add one beside \"exercises\", such as \"timeZone\": \"Europe/Paris\".");
        }
        Optional<ZonedDateTime> date = Dates.deadline(value.text().strip(), zone.orElse(ZoneOffset.UTC));
        if (date.isEmpty()) {
            mistakes.expected(value, "a date with the year first, such as \"2026-10-06 23:59\"");
        }
        return date;
    }

    /** After a mistake any zone does, so that the dates are checked too. */
    private ZoneId zone(Json value) {
        String name = mistakes.text(value, "a time zone").orElse("UTC");
        try {
            return ZoneId.of(name);
        } catch (DateTimeException e) {
            mistakes.add(value.line(), Nearest.unknown("time zone", name, new TreeSet<>(ZoneId.getAvailableZoneIds())));
            return ZoneOffset.UTC;
        }
    }

    private boolean isDaily(Json value) {
        String word = mistakes.text(value, "day or once").orElse("once");
        if (!PERIODS.contains(word)) {
            mistakes.add(value.line(), Nearest.unknown("period", word, PERIODS));
        }
        return word.equals("day");
    }

    private Optional<Double> percent(Json value) {
        return mistakes.number(value, "a number from 0 to 100", n -> n.signum() >= 0 && n.doubleValue() <= 100)
                .map(BigDecimal::doubleValue);
    }

    private Optional<Double> points(Json value) {
        return mistakes.number(
                        value,
                        "a number from -" + MOST + " to " + MOST + " with at most two decimals",
                        n -> n.scale() <= 2 && n.abs().doubleValue() <= MOST)
                .map(BigDecimal::doubleValue);
    }

    private Optional<Duration> minutes(Json value) {
        return mistakes.number(
                        value,
                        "a whole number from 0 to " + MOST,
                        n -> n.signum() >= 0 && n.scale() <= 0 && n.doubleValue() <= MOST)
                .map(n -> Duration.ofMinutes(n.longValue()));
    }

    private static Optional<Json> member(Map<String, Json> members, String key) {
        return Optional.ofNullable(members.get(key));
    }
}
