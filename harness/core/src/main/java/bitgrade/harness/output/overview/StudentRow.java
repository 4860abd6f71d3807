package bitgrade.harness.output.overview;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import bitgrade.harness.model.result.Points;
import bitgrade.harness.model.result.StudentResult;
import bitgrade.harness.model.submission.Origin;
import java.text.Collator;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * A student or a team, as the class page names them.
 *
 * @param name the platform's name for them, or else their id; both if someone else has that name
 * @param detail what the name does not tell: the id, and a team's members
 */
public record StudentRow(String name, String detail, StudentResult result) {
    /** In the order of their names. */
    static List<StudentRow> all(List<StudentResult> results, Locale language) {
        Map<String, Long> bearers = results.stream().collect(groupingBy(StudentRow::nameOf, counting()));
        return results.stream()
                .map(result -> of(result, bearers.getOrDefault(nameOf(result), 0L) > 1))
                .sorted(Comparator.comparing(StudentRow::name, Collator.getInstance(language)))
                .toList();
    }

    private static StudentRow of(StudentResult result, boolean hasNamesake) {
        String name = hasNamesake ? nameOf(result) + " (" + result.student() + ")" : nameOf(result);
        Stream<String> members = Stream.ofNullable(result.origin())
                .flatMap(origin -> origin.people().stream())
                .map(person -> person.name().isBlank() ? Objects.requireNonNullElse(person.id(), "") : person.name());
        String detail = Stream.concat(Stream.of(result.student()), members)
                .filter(part -> !name.contains(part))
                .distinct()
                .collect(joining(" · "));
        return new StudentRow(name, detail, result);
    }

    private static String nameOf(StudentResult result) {
        Origin origin = result.origin();
        return origin == null || origin.name().isBlank() ? result.student() : origin.name();
    }

    /** What the adjustments really added to the score, which stays between 0 and the maximum. */
    public double adjustment() {
        return Points.round(result.score() - result.earned());
    }
}
