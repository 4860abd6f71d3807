package bitgrade.worker.runtime;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What code may do beyond the allow-list, because the model solution of its suite did. */
public final class Permits {
    /** The one permit for all use of files. Any other is named as the JDK member that a course's class may reach. */
    public static final String FILES = "files";

    private static final Set<String> USED = new TreeSet<>();

    private static Set<String> granted = Set.of();
    private static boolean proving;

    private Permits() {}

    /** While a model solution is proved, all permits are given, and those that it uses are noted. */
    public static void begin(Set<String> permits, boolean isProof) {
        granted = permits;
        proving = isProof;
        USED.clear();
    }

    public static List<String> used() {
        return List.copyOf(USED);
    }

    /** Before a call of a given class or a library that the allow-list lacks. */
    public static void require(String call) {
        require(call, call);
    }

    public static void requireFiles(String call) {
        require(FILES, call);
    }

    /**
     * The name, {@code File} or {@code Path} to use in place of one that is about to be opened. A place outside the
     * scratch folder becomes a missing one inside it.
     */
    public static @Nullable Object confine(@Nullable Object place) {
        if (place == null) {
            return null;
        }
        Path scratch = Path.of("").toAbsolutePath();
        Path path = pathOf(place, scratch);
        if (path != null && path.toAbsolutePath().normalize().startsWith(scratch)) {
            return place;
        }
        Path missing = Path.of(
                "outside-the-project",
                path == null ? "file" : String.valueOf(path.getFileName()).replace("..", "up"));
        return place instanceof Path ? missing : place instanceof File ? missing.toFile() : missing.toString();
    }

    /** Null for one of a class that could name another place when asked again. */
    private static @Nullable Path pathOf(Object place, Path scratch) {
        try {
            if (place instanceof Path path) {
                return path.getClass() == scratch.getClass() ? path : null;
            }
            return place instanceof String || place.getClass() == File.class ? Path.of(place.toString()) : null;
        } catch (InvalidPathException noPlace) {
            return null;
        }
    }

    private static void require(String permit, String call) {
        if (proving) {
            USED.add(permit);
        } else if (!granted.contains(permit)) {
            Meter.barred(call);
        }
    }
}
