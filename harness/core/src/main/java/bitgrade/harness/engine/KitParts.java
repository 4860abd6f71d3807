package bitgrade.harness.engine;

import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;

/** An engine's share of a kit. None of it holds a solution. */
public interface KitParts {
    /** The files for the checker's jar, by path, given which paths it has already. */
    Map<String, byte[]> checkerFiles(Predicate<String> inChecker);

    /** The class to fill in for each exercise, by its id. */
    Map<String, Stub> stubs(Locale language);

    /**
     * A source file of the starter project.
     *
     * @param testClass a name for the exercise's JUnit class; unique, also on a disk that ignores case
     */
    record Stub(String className, String path, String source, String testClass) {}
}
