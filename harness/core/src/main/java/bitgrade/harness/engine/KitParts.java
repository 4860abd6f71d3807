package bitgrade.harness.engine;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;

/** An engine's share of a kit. None of it holds a solution. */
public interface KitParts {
    /** The files for the checker's jar, by path, given which paths it has already. */
    Map<String, byte[]> checkerFiles(Predicate<String> inChecker);

    Starter starter(Locale language);

    /**
     * Its share of the project that students start from.
     *
     * @param files by path
     * @param starts by the id of each exercise
     * @param testLibraries Maven's coordinates of those that its tests need beside Jupiter
     */
    record Starter(Map<String, byte[]> files, Map<String, Start> starts, List<String> testLibraries) {}

    /**
     * The class to fill in for one exercise.
     *
     * @param testClass the name of the exercise's JUnit class; unique, also on a disk that ignores case
     * @param hasTests whether that class is among the files, or is still to be written around the checker
     */
    record Start(String className, String path, String testClass, boolean hasTests) {}
}
