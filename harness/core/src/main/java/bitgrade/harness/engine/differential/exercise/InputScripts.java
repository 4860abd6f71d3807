package bitgrade.harness.engine.differential.exercise;

import bitgrade.authoring.Exercise;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.io.FilenameUtils;

/** The standard inputs on which the {@code main} of a class is tried. */
public final class InputScripts {
    private InputScripts() {}

    /**
     * The scripts among a pack's files, under the paths at which {@link #of} finds them. They are the {@code .in} files
     * that lie beside the class and begin with its name, or with no other exercise's.
     */
    public static Map<String, byte[]> gather(Class<?> type, List<Class<?>> exercises, Map<String, byte[]> files) {
        Map<String, byte[]> scripts = new TreeMap<>();
        String folder = FilenameUtils.getPath(type.getName().replace('.', '/'));
        files.forEach((path, text) -> {
            if (path.endsWith(".in")
                    && FilenameUtils.getPath(path).equals(folder)
                    && exercises.stream()
                                    .filter(other -> FilenameUtils.getName(path).startsWith(other.getSimpleName()))
                                    .max(Comparator.comparingInt(
                                            other -> other.getSimpleName().length()))
                                    .orElse(type)
                            == type) {
                scripts.put(pathOf(type, scripts.size()), text);
            }
        });
        return scripts;
    }

    public static List<String> of(Exercise exercise) {
        return IntStream.iterate(0, index -> index + 1)
                .mapToObj(index -> ExerciseTexts.read(exercise, pathOf(exercise.reference(), index)))
                .takeWhile(Optional::isPresent)
                .map(text -> new String(text.orElseThrow(), StandardCharsets.UTF_8).replace("\r\n", "\n"))
                .toList();
    }

    private static String pathOf(Class<?> type, int index) {
        return "bitgrade/scripts/" + type.getName() + "." + index;
    }
}
