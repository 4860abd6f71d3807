package bitgrade.harness.engine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Tells the folders that lie in a pack or a suite and are no part of it. */
public final class ForeignFolders {
    /** What bitgrade leaves in the folders that it writes, which hold the sources of students. */
    private static final List<String> MARKS = List.of(".bitgrade", ".bitgrade-kit");

    private ForeignFolders() {}

    /** Whether a folder is one of those named, such as the submissions, or is an output folder or a kit. */
    public static boolean holdOthersWork(Path folder, List<Path> named) {
        return MARKS.stream().anyMatch(mark -> Files.exists(folder.resolve(mark)))
                || named.stream().anyMatch(other -> isSame(folder, other));
    }

    private static boolean isSame(Path folder, Path other) {
        try {
            return Files.isSameFile(folder, other);
        } catch (IOException notThere) {
            return false;
        }
    }
}
