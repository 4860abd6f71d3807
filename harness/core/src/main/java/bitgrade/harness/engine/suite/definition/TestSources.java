package bitgrade.harness.engine.suite.definition;

import java.util.SortedMap;
import java.util.SortedSet;

/**
 * What is compiled against each solution.
 *
 * @param texts by path: the tests, their helpers, and the given classes that use the solution's
 * @param types the binary names of the top-level classes of the tests and their helpers
 * @param words every name that they use
 */
public record TestSources(
        SortedMap<String, String> texts,
        SortedSet<String> types,
        SortedSet<String> words,
        SortedSet<TestLibrary> libraries) {}
