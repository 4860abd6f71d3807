package bitgrade.harness.model.exercise;

import java.util.Locale;
import java.util.Set;

/** The ids of the exercises that are named after a class. */
public final class ExerciseIds {
    private ExerciseIds() {}

    /** {@code lru-cache} for {@code LRUCache}. */
    public static String of(String simpleName) {
        return simpleName
                .replaceAll("(?<=[\\p{Ll}\\d])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})|[_$]+", "-")
                .toLowerCase(Locale.ROOT);
    }

    /** With a number if it is among those taken, to which it is added. */
    public static String free(String simpleName, Set<String> taken) {
        String id = of(simpleName);
        for (int number = 2; !taken.add(id); number++) {
            id = of(simpleName) + "-" + number;
        }
        return id;
    }
}
