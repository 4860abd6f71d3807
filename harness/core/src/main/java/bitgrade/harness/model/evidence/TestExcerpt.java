package bitgrade.harness.model.evidence;

/**
 * The source of a suite's test that failed.
 *
 * @param line the one at which it failed, or else its first
 * @param firstLine the number of the first line of the source
 */
public record TestExcerpt(String name, String file, int line, int firstLine, String source) {}
