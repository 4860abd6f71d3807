package bitgrade.harness.assignment;

import bitgrade.harness.result.Origin;
import bitgrade.harness.result.StudentResult;
import bitgrade.harness.text.NameKey;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A student as the assignment file names them: by id, platform id, email or name.
 *
 * @param key what all spellings of the word share
 * @param place the file and line, for a warning
 */
record Who(String word, String key, String place) {
    Who(String word, String place) {
        this(word, NameKey.of(word), place);
    }

    /** The students that each key names. */
    static Map<String, List<String>> index(List<StudentResult> students) {
        Map<String, List<String>> index = new HashMap<>();
        for (StudentResult result : students) {
            keysOf(result)
                    .forEach(key -> index.computeIfAbsent(key, unused -> new ArrayList<>())
                            .add(result.student()));
        }
        return index;
    }

    List<String> in(Map<String, List<String>> index) {
        return index.getOrDefault(key, List.of());
    }

    static Set<String> keysOf(StudentResult result) {
        return namesOf(result).stream().map(NameKey::of).collect(Collectors.toSet());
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
