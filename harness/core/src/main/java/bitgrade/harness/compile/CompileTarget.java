package bitgrade.harness.compile;

import bitgrade.harness.model.exercise.SolutionSpec;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * What students' code is compiled against, and what is looked for in it.
 *
 * @param provided the course's class files, by binary name
 * @param solutions each under a key of its engine's choice
 * @param ignored the course's other top-level classes, such as its tests, of which a student's copies never count
 */
public record CompileTarget(Map<String, byte[]> provided, Map<String, SolutionSpec> solutions, Set<String> ignored) {
    public CompileTarget(Map<String, byte[]> provided, Map<String, SolutionSpec> solutions) {
        this(provided, solutions, Set.of());
    }

    public static CompileTarget union(List<CompileTarget> targets) {
        CompileTarget all = new CompileTarget(new TreeMap<>(), new LinkedHashMap<>(), new TreeSet<>());
        for (CompileTarget target : targets) {
            all.provided.putAll(target.provided);
            all.solutions.putAll(target.solutions);
            all.ignored.addAll(target.ignored);
        }
        return all;
    }
}
