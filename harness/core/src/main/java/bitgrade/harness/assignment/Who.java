package bitgrade.harness.assignment;

import bitgrade.harness.result.Origin;
import bitgrade.harness.result.StudentResult;
import bitgrade.harness.text.NameKey;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * A student as the assignment file names them: by id, platform id, email or name.
 *
 * @param place the file and line, for a warning
 */
record Who(String word, String place) {
    boolean names(StudentResult result) {
        String key = NameKey.of(word);
        return namesOf(result).stream().map(NameKey::of).anyMatch(key::equals);
    }

    /** All that a result can be called by. */
    static List<String> namesOf(StudentResult result) {
        List<String> names = new ArrayList<>(List.of(result.student()));
        Origin origin = result.origin();
        if (origin != null) {
            Stream<String> people =
                    origin.people().stream().flatMap(person -> Stream.of(person.name(), person.id(), person.email()));
            Stream.concat(Stream.of(origin.name(), origin.id()), people)
                    .filter(Objects::nonNull)
                    .forEach(names::add);
        }
        return names;
    }
}
