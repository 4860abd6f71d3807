package bitgrade.harness.assignment;

import bitgrade.authoring.Exercise;
import bitgrade.harness.assignment.Assignment.Task;
import bitgrade.harness.catalogue.Catalogue;
import bitgrade.harness.catalogue.Check;
import bitgrade.harness.text.Nearest;
import com.fasterxml.jackson.core.JsonToken;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the elements of an assignment file's list of exercises. */
final class TaskReader {
    private static final List<String> KEYS = List.of("id", "points", "leaveOut", "holdBack");
    private static final int MOST_POINTS = 1_000_000;

    private final Map<String, Json> seen = new HashMap<>();
    private final Catalogue catalogue;
    private final Mistakes mistakes;

    TaskReader(Catalogue catalogue, Mistakes mistakes) {
        this.catalogue = catalogue;
        this.mistakes = mistakes;
    }

    /** An element is an id, or an object that holds one. */
    Optional<Task> read(Json element) {
        if (element.type() != JsonToken.START_OBJECT) {
            return exercise(element).map(Task::of);
        }
        Map<String, Json> members = mistakes.members(element, KEYS);
        double points = Optional.ofNullable(members.get("points"))
                .flatMap(this::points)
                .map(BigDecimal::doubleValue)
                .orElse(Assignment.DEFAULT_POINTS);
        Json id = members.get("id");
        if (id == null) {
            mistakes.add(element.line(), "This exercise has no \"id\". Add one that \"bitgrade list\" shows.");
            return Optional.empty();
        }
        Json leaveOut = members.get("leaveOut");
        return exercise(id).map(exercise -> {
            List<Check> all = Check.allOf(exercise);
            List<Check> leftOut = named(all, leaveOut);
            if (leaveOut != null && leftOut.size() == all.size()) {
                mistakes.add(leaveOut.line(), "This leaves out every check. Keep one, or remove the exercise.");
            }
            List<Check> checks =
                    all.stream().filter(check -> !leftOut.contains(check)).toList();
            return new Task(exercise, points, checks, named(checks, members.get("holdBack")));
        });
    }

    private Optional<BigDecimal> points(Json value) {
        return mistakes.number(
                value,
                "a number from 0.01 to " + MOST_POINTS + " with at most two decimals",
                points -> points.signum() > 0 && points.scale() <= 2 && points.doubleValue() <= MOST_POINTS);
    }

    private Optional<Exercise> exercise(Json value) {
        return mistakes.text(value, "the id of an exercise").flatMap(id -> {
            Optional<Exercise> exercise = catalogue.exercise(id);
            Json first = seen.putIfAbsent(id, value);
            if (exercise.isEmpty()) {
                List<String> ids =
                        catalogue.exercises().stream().map(Exercise::id).toList();
                mistakes.add(value.line(), Nearest.unknown("exercise", id, ids));
            } else if (first != null) {
                mistakes.twice(value, id, first);
            }
            return exercise;
        });
    }

    /** The checks that a list in the file names. */
    private List<Check> named(List<Check> checks, @Nullable Json list) {
        if (list == null) {
            return List.of();
        }
        if (list.type() != JsonToken.START_ARRAY) {
            mistakes.expected(list, "a list of checks in square brackets");
            return List.of();
        }
        Map<Check, Json> found = new HashMap<>();
        for (Json element : list.children()) {
            check(element, checks).ifPresent(check -> {
                Json first = found.putIfAbsent(check, element);
                if (first != null) {
                    mistakes.twice(element, check.id(), first);
                }
            });
        }
        return checks.stream().filter(found::containsKey).toList();
    }

    private Optional<Check> check(Json value, List<Check> checks) {
        return mistakes.text(value, "the id or name of a check").flatMap(word -> {
            Optional<Check> found = checks.stream()
                    .filter(check -> namesOf(check).anyMatch(word::equals))
                    .findFirst();
            if (found.isEmpty()) {
                List<String> names =
                        checks.stream().flatMap(TaskReader::namesOf).toList();
                mistakes.add(value.line(), Nearest.unknown("check", word, names));
            }
            return found;
        });
    }

    private static Stream<String> namesOf(Check check) {
        return Stream.of(check.id(), check.name(Locale.ENGLISH));
    }
}
