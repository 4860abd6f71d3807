package bitgrade.harness.compile;

import java.util.List;
import java.util.Map;

/**
 * A compiled submission. Nothing in it has been loaded.
 *
 * @param classes the student's class files by binary name: none of the api's, and each one parses
 * @param solutions what was found for each interface that was asked for
 * @param notes what the student should know that belongs to no one exercise
 */
public record Program(Map<String, byte[]> classes, Map<Class<?>, Lookup> solutions, List<String> notes) {}
