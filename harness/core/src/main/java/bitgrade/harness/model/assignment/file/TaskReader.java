package bitgrade.harness.model.assignment.file;

import bitgrade.harness.model.assignment.Assignment;
import bitgrade.harness.model.assignment.Assignment.Task;
import bitgrade.harness.model.exercise.Catalogue;
import bitgrade.harness.model.exercise.CheckDescriptor;
import bitgrade.harness.model.exercise.ExerciseDescriptor;
import bitgrade.harness.support.text.Suggestions;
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

    private final Map<String, JsonValue> seen = new HashMap<>();
    private final Catalogue catalogue;
    private final FileErrors errors;

    TaskReader(Catalogue catalogue, FileErrors errors) {
        this.catalogue = catalogue;
        this.errors = errors;
    }

    /** An element is an id, or an object that holds one. */
    Optional<Task> read(JsonValue element) {
        if (element.type() != JsonToken.START_OBJECT) {
            return exercise(element).map(Task::of);
        }
        Map<String, JsonValue> members = errors.members(element, KEYS);
        double points = Optional.ofNullable(members.get("points"))
                .flatMap(this::points)
                .map(BigDecimal::doubleValue)
                .orElse(Assignment.DEFAULT_POINTS);
        JsonValue id = members.get("id");
        if (id == null) {
            errors.add(element.line(), "This exercise has no \"id\". Add one that \"bitgrade list\" shows.");
            return Optional.empty();
        }
        JsonValue leaveOut = members.get("leaveOut");
        return exercise(id).map(exercise -> {
            List<CheckDescriptor> all = exercise.checks();
            List<CheckDescriptor> leftOut = named(all, leaveOut);
            if (leaveOut != null && leftOut.size() == all.size()) {
                errors.add(leaveOut.line(), "This leaves out every check. Keep one, or remove the exercise.");
            }
            List<CheckDescriptor> checks =
                    all.stream().filter(check -> !leftOut.contains(check)).toList();
            List<CheckDescriptor> heldBack = named(checks, members.get("holdBack"));
            return new Task(
                    exercise,
                    points,
                    checks,
                    checks.stream()
                            .filter(check -> heldBack.contains(check)
                                    || exercise.hidden().contains(check))
                            .toList());
        });
    }

    private Optional<BigDecimal> points(JsonValue value) {
        return errors.number(
                value,
                "a number from 0.01 to " + MOST_POINTS + " with at most two decimals",
                points -> points.signum() > 0 && points.scale() <= 2 && points.doubleValue() <= MOST_POINTS);
    }

    private Optional<ExerciseDescriptor> exercise(JsonValue value) {
        return errors.text(value, "the id of an exercise").flatMap(id -> {
            Optional<ExerciseDescriptor> exercise = catalogue.exercise(id);
            JsonValue first = seen.putIfAbsent(id, value);
            if (exercise.isEmpty()) {
                errors.add(value.line(), Suggestions.unknown("exercise", id, catalogue.ids()));
            } else if (first != null) {
                errors.twice(value, id, first);
            }
            return exercise;
        });
    }

    /** The checks that a list in the file names. The first part of a property stands for all its parts. */
    private List<CheckDescriptor> named(List<CheckDescriptor> checks, @Nullable JsonValue list) {
        if (list == null) {
            return List.of();
        }
        if (list.type() != JsonToken.START_ARRAY) {
            errors.expected(list, "a list of checks in square brackets");
            return List.of();
        }
        Map<CheckDescriptor, JsonValue> found = new HashMap<>();
        for (JsonValue element : list.children()) {
            checks(element, checks).forEach(check -> {
                JsonValue first = found.putIfAbsent(check, element);
                if (first != null) {
                    errors.twice(element, check.id(), first);
                }
            });
        }
        return checks.stream()
                .filter(check -> found.keySet().stream()
                        .anyMatch(named -> named.equals(check) || check.id().startsWith(named.id() + "[")))
                .toList();
    }

    /** An id or a name may lack its brackets. */
    private List<CheckDescriptor> checks(JsonValue value, List<CheckDescriptor> checks) {
        return errors.text(value, "the id or name of a check").stream()
                .flatMap(word -> {
                    List<CheckDescriptor> found = checks.stream()
                            .filter(check -> namesOf(check).anyMatch(word::equals)
                                    || (check.id().startsWith(word + "[")
                                            && checks.stream()
                                                    .noneMatch(
                                                            other -> other.id().equals(word)))
                                    || check.name(Locale.ENGLISH).startsWith(word + " ("))
                            .toList();
                    if (found.isEmpty()) {
                        List<String> names = checks.stream()
                                .flatMap(TaskReader::namesOf)
                                .distinct()
                                .toList();
                        errors.add(value.line(), Suggestions.unknown("check", word, names));
                    }
                    return found.stream();
                })
                .toList();
    }

    private static Stream<String> namesOf(CheckDescriptor check) {
        return Stream.of(check.id(), check.name(Locale.ENGLISH));
    }
}
