package bitgrade.harness.model.evidence;

/**
 * One message of the compiler.
 *
 * @param file the path inside the submission
 * @param line counted from 1, or 0 if the message is about the whole file
 * @param column the place in the excerpt, counted in characters from 1, or 0
 * @param excerpt the text of that line
 */
public record CompileError(String file, int line, int column, String message, String excerpt) {}
