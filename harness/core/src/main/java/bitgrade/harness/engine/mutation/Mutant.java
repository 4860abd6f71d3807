package bitgrade.harness.engine.mutation;

import java.util.Map;

/**
 * The reference with one small change.
 *
 * @param name such as {@code encode Math#2}: the method, PIT's mutator, and which of its changes there. It outlives
 *     edits elsewhere in the file.
 * @param place the file and line
 * @param classes all that were given, with the one that is changed
 */
public record Mutant(String name, String place, String change, Map<String, byte[]> classes) {}
