package bitgrade.harness.packaging.kit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import bitgrade.harness.support.classfile.ClassGraph;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.io.FilenameUtils;
import org.objectweb.asm.ClassReader;

/** Picks the files of the grader's jar that some classes can reach. The rest is what a student never runs. */
final class ReachableFiles {
    private static final String CLASS = ".class";
    private static final String SERVICES = "META-INF/services/";
    private static final Pattern VERSIONED = Pattern.compile("^META-INF/versions/\\d+/");

    /** In a constant of a class file: a name, one in a descriptor, or one for reflection. */
    private static final Pattern NAME = Pattern.compile("L?+([a-z]\\w*+(?:[./][\\w$]++)++)");

    private static final int UTF8_TAG = 1;

    private ReachableFiles() {}

    /**
     * The classes that the roots mention, directly or not, with the resources beside them.
     *
     * @param files the contents by path
     * @param isRoot tells by its path a class that is kept whether or not another mentions it
     */
    static Set<String> among(Map<String, byte[]> files, Predicate<String> isRoot) {
        Map<String, List<String>> versions = files.keySet().stream()
                .collect(Collectors.groupingBy(path -> VERSIONED.matcher(path).replaceFirst("")));
        List<String> roots = files.keySet().stream()
                .filter(isRoot.or(path -> path.startsWith(SERVICES)))
                .toList();
        Set<String> reached = ClassGraph.reach(
                "",
                path -> path.isEmpty()
                        ? roots
                        : mentionedIn(path, Objects.requireNonNull(files.get(path))).stream()
                                .flatMap(name -> versions.getOrDefault(name, List.of()).stream())
                                .toList());
        reached.remove("");
        Set<String> unused = foldersOfClasses(files.keySet());
        unused.removeAll(foldersOfClasses(reached));
        files.keySet().stream()
                .filter(path -> !path.endsWith(CLASS) && !unused.contains(FilenameUtils.getPath(path)))
                .forEach(reached::add);
        return reached;
    }

    private static Set<String> foldersOfClasses(Set<String> paths) {
        return paths.stream()
                .filter(path -> path.endsWith(CLASS))
                .map(FilenameUtils::getPath)
                .collect(Collectors.toCollection(HashSet::new));
    }

    private static List<String> mentionedIn(String path, byte[] file) {
        List<String> texts = path.endsWith(CLASS) ? constants(file) : List.of(new String(file, ISO_8859_1));
        return texts.stream()
                .flatMap(text -> NAME.matcher(text).results())
                .map(name -> name.group(1).replace('.', '/') + CLASS)
                .toList();
    }

    private static List<String> constants(byte[] file) {
        ClassReader reader = new ClassReader(file);
        return IntStream.range(1, reader.getItemCount())
                .map(reader::getItem)
                .filter(at -> at > 0 && reader.readByte(at - 1) == UTF8_TAG)
                .mapToObj(at -> new String(file, at + 2, reader.readUnsignedShort(at), ISO_8859_1))
                .toList();
    }
}
