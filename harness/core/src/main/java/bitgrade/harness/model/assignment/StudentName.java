package bitgrade.harness.model.assignment;

import bitgrade.harness.model.submission.Handin;
import bitgrade.harness.model.submission.Origin;
import bitgrade.harness.support.text.NameKey;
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
public record StudentName(String word, String key, String place) {
    public StudentName(String word, String place) {
        this(word, NameKey.of(word), place);
    }

    /** The students that each key names. */
    public static Map<String, List<String>> index(List<Handin> students) {
        Map<String, List<String>> index = new HashMap<>();
        for (Handin handin : students) {
            keysOf(handin)
                    .forEach(key -> index.computeIfAbsent(key, unused -> new ArrayList<>())
                            .add(handin.student()));
        }
        return index;
    }

    public List<String> in(Map<String, List<String>> index) {
        return index.getOrDefault(key, List.of());
    }

    public static Set<String> keysOf(Handin handin) {
        return namesOf(handin).stream().map(NameKey::of).collect(Collectors.toSet());
    }

    /** All that a student can be called by. */
    public static List<String> namesOf(Handin handin) {
        List<String> names = new ArrayList<>(List.of(handin.student()));
        Origin origin = handin.origin();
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
