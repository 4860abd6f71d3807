package bitgrade.harness.compile.selection;

import bitgrade.harness.model.submission.Submission;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** What a file's place in a submission says about it. */
public final class PathConventions {
    private static final Pattern TESTS =
            Pattern.compile("/(?:src/test|test-classes|out/test|bin/test|build/test/classes|classes/(?:java/)?test)/");
    private static final Pattern BUILD_OUTPUT = Pattern.compile("/(?:target|bin|build|out)/");

    private PathConventions() {}

    public static boolean inTestFolder(String path, String packageName) {
        return TESTS.matcher(root(path, packageName)).find();
    }

    static boolean inBuildOutput(String path, String packageName) {
        return BUILD_OUTPUT.matcher(root(path, packageName)).find();
    }

    public static boolean isDescriptor(String path) {
        return path.matches("(?is)(?:.*/)?(?:module|package)-info\\.java");
    }

    /** The file's name without its folder and extension. */
    static String stem(String path) {
        return path.substring(path.lastIndexOf('/') + 1).replaceFirst("(?i)(?:\\.java)?\\.[^.]*$", "");
    }

    /** Orders the files that hold the same class, where no {@link CopyEvidence} tells them apart. */
    static <T> Comparator<T> plainestFirst(Function<T, String> path, Predicate<T> namedForClass) {
        return Comparator.<T, Boolean>comparing(file -> CopyEvidence.isSetAside(folder(path.apply(file))))
                .thenComparing(file -> isOnTheSide(path.apply(file)))
                .thenComparing(file -> !namedForClass.test(file))
                .thenComparing(file -> inBuildOutput(path.apply(file), ""))
                .thenComparingLong(
                        file -> path.apply(file).chars().filter(c -> c == '/').count())
                .thenComparing(path);
    }

    /** Orders files as seen from one of them: itself, then those that share most folders with it, backups last. */
    static <T> Comparator<T> nearestFirst(String home, Function<T, String> path) {
        return Comparator.comparing(
                path,
                Comparator.comparing((String other) -> !other.equals(home))
                        .thenComparing(other -> CopyEvidence.isSetAside(other.substring(sharedFolders(home, other))))
                        .thenComparingInt(other -> -sharedFolders(home, other)));
    }

    /** How many characters the folders take up that both paths start with. */
    private static int sharedFolders(String one, String other) {
        int mismatch = Arrays.mismatch(one.toCharArray(), other.toCharArray());
        return one.lastIndexOf('/', (mismatch < 0 ? one.length() : mismatch) - 1) + 1;
    }

    /** In an archive beside other work, or not named as Java. */
    static boolean isOnTheSide(String path) {
        return path.contains(Submission.INSIDE) || !path.matches("(?is).*\\.(?:java|class)");
    }

    /** The folder less the package's part of it, as a package may be called test or build. */
    private static String root(String path, String packageName) {
        String folder = folder(path);
        String tail = "/" + packageName.replace('.', '/') + "/";
        return folder.endsWith(tail) ? folder.substring(0, folder.length() - tail.length() + 1) : folder;
    }

    private static String folder(String path) {
        return "/" + path.substring(0, path.lastIndexOf('/') + 1);
    }
}
