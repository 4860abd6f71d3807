package bitgrade.harness.engine.suite.definition;

import java.util.List;
import java.util.SortedMap;

/**
 * What a suite's project has beside its tests and its model solution.
 *
 * @param provided the class files that students may use, from {@code given} and {@code lib}
 * @param testLibraries those of the jars that are for tests alone
 * @param data by their paths in the project
 * @param resourceRoots the folders among those that are on the class path
 */
public record CourseFiles(
        SortedMap<String, byte[]> provided,
        SortedMap<String, byte[]> testLibraries,
        SortedMap<String, byte[]> data,
        List<String> resourceRoots) {}
