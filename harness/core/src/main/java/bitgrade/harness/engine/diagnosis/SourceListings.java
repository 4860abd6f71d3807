package bitgrade.harness.engine.diagnosis;

import bitgrade.harness.engine.scoring.SourceLocator;
import bitgrade.harness.model.evidence.Counterexample;
import bitgrade.harness.model.evidence.Listing;
import bitgrade.harness.support.text.Truncation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Cuts listings out of a student's sources. */
record SourceListings(SourceLocator sources) {
    private static final int AROUND_A_SUSPECT = 2;
    private static final int LONGEST_GAP = 8;
    private static final int LONGEST_HEADER = 4;
    private static final int MOST_LINES = 200;
    private static final int LONGEST_LINE = 240;

    @Nullable
    Listing around(String file, int line) {
        List<String> text = linesOf(file);
        return line > text.size() ? null : cut(file, text, line - AROUND_A_SUSPECT, line + AROUND_A_SUSPECT, List.of());
    }

    /** The lines that ran, with what lies between them, and the header of the first method of each stretch. */
    List<Listing> of(List<Counterexample.Frame> ran) {
        Map<String, TreeMap<Integer, String>> methodsByLine = new LinkedHashMap<>();
        ran.stream()
                .limit(MOST_LINES)
                .forEach(frame -> methodsByLine
                        .computeIfAbsent(frame.file(), file -> new TreeMap<>())
                        .putIfAbsent(frame.line(), frame.method()));
        List<Listing> listings = new ArrayList<>();
        methodsByLine.forEach((file, methods) -> {
            List<String> text = linesOf(file);
            List<Integer> numbers =
                    List.copyOf(methods.subMap(1, text.size() + 1).keySet());
            int from = 0;
            for (int to = 1; to <= numbers.size(); to++) {
                if (to == numbers.size() || numbers.get(to) - numbers.get(to - 1) > LONGEST_GAP) {
                    int first = numbers.get(from);
                    listings.add(cut(
                            file,
                            text,
                            headerAbove(text, first, String.valueOf(methods.get(first))),
                            numbers.get(to - 1) + 1,
                            numbers.subList(from, to)));
                    from = to;
                }
            }
        });
        return listings;
    }

    private static int headerAbove(List<String> text, int line, String method) {
        String name = method.substring(method.lastIndexOf('.') + 1) + "(";
        return IntStream.iterate(line, above -> above >= Math.max(1, line - LONGEST_HEADER), above -> above - 1)
                .filter(above -> text.get(above - 1).contains(name))
                .findFirst()
                .orElse(line - 1);
    }

    private static Listing cut(String file, List<String> text, int from, int to, List<Integer> ran) {
        int first = Math.max(1, from);
        String source = text.subList(first - 1, Math.min(text.size(), to)).stream()
                .map(line -> Truncation.to(LONGEST_LINE, line.stripTrailing()))
                .collect(Collectors.joining("\n"));
        return new Listing(file, first, source, List.copyOf(ran));
    }

    private List<String> linesOf(String file) {
        return sources.sources().values().stream()
                .filter(source -> source.path().equals(file))
                .findFirst()
                .map(source -> source.text().lines().toList())
                .orElse(List.of());
    }
}
