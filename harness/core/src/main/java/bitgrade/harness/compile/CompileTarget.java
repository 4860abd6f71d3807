package bitgrade.harness.compile;

import bitgrade.harness.model.exercise.SolutionSpec;
import java.util.Map;

/**
 * What students' code is compiled against, and what is looked for in it.
 *
 * @param provided the course's class files, by binary name
 * @param solutions by the id of each exercise
 */
public record CompileTarget(Map<String, byte[]> provided, Map<String, SolutionSpec> solutions) {}
