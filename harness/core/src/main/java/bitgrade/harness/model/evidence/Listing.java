package bitgrade.harness.model.evidence;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A stretch of a student's source.
 *
 * @param ran the numbers of those of its lines that the failing call ran
 */
public record Listing(String file, int firstLine, String source, List<Integer> ran) {
    /** One line of it. */
    public record Line(int number, String text, boolean ran) {}

    /** Without the indentation that they share. */
    public List<Line> lines() {
        List<String> texts = source.replace("\t", "    ").lines().toList();
        int indent = texts.stream()
                .filter(text -> !text.isBlank())
                .mapToInt(text -> text.length() - text.stripLeading().length())
                .min()
                .orElse(0);
        return IntStream.range(0, texts.size())
                .mapToObj(i -> new Line(
                        firstLine + i,
                        texts.get(i).substring(Math.min(indent, texts.get(i).length())),
                        ran.contains(firstLine + i)))
                .toList();
    }
}
