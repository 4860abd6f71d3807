package bitgrade.harness.compile;

import bitgrade.harness.compile.javac.Outline;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Picks the sources to compile: no tests, no copy of the api, and each class once. */
final class SourceChoice {
    static final Comparator<Outline> LIKELIEST_FIRST =
            Layout.likeliestFirst(Outline::path, file -> mainType(file).name().equals(Layout.stem(file.path())));

    /** Each with only the types that count. */
    final List<Outline> chosen = new ArrayList<>();

    /** The texts of the chosen files by path, with the types that do not count blanked out. */
    final Map<String, String> texts = new TreeMap<>();

    final List<LeftOut> leftOut = new ArrayList<>();

    /** The binary names of the top-level types in any source, chosen or not. */
    final Set<String> declared = new HashSet<>();

    /** The types that were left out, as an earlier file has their name. */
    final List<Repeat> repeats = new ArrayList<>();

    final Map<String, String> pathByClass = new HashMap<>();

    private final Map<String, String> allTexts;
    private final Api api;

    record Repeat(String name, String firstPath, String path, boolean differs) {}

    /** Of the files that declare the same type, the first in the given order counts. */
    SourceChoice(List<Outline> outlines, Map<String, String> allTexts, Api api, Comparator<Outline> order) {
        this.api = api;
        this.allTexts = allTexts;
        for (Outline file : outlines.stream()
                .filter(outline -> !outline.types().isEmpty())
                .sorted(order)
                .toList()) {
            file.types().forEach(type -> declared.add(file.nameOf(type)));
            if (isTest(file)) {
                leftOut.add(LeftOut.of(LeftOut.TEST, file));
            } else if (Api.inReservedPackage(file.nameOf(mainType(file)))) {
                leftOut.add(LeftOut.of(LeftOut.RESERVED, file));
            } else if (isRepeat(file, mainType(file))) {
                leftOut.add(LeftOut.of(LeftOut.REPEAT, file));
            } else {
                choose(file, Objects.requireNonNull(allTexts.get(file.path())));
            }
        }
    }

    static boolean isTest(Outline file) {
        return file.usesTestLibrary() || Layout.inTestFolder(file.path(), file.packageName());
    }

    void keepOnly(Predicate<Outline> wanted) {
        chosen.removeIf(wanted.negate());
        texts.keySet().retainAll(chosen.stream().map(Outline::path).collect(Collectors.toSet()));
    }

    private void choose(Outline file, String text) {
        List<Outline.Type> kept = new ArrayList<>();
        StringBuilder rest = new StringBuilder(text);
        for (Outline.Type type : file.types()) {
            if (api.owns(file.nameOf(type)) || isRepeat(file, type)) {
                blank(rest, type);
            } else {
                kept.add(type);
            }
        }
        if (!kept.isEmpty()) {
            kept.forEach(type -> pathByClass.put(file.nameOf(type), file.path()));
            chosen.add(file.withTypes(kept));
            texts.put(file.path(), rest.toString());
        }
    }

    private boolean isRepeat(Outline file, Outline.Type type) {
        String first = pathByClass.get(file.nameOf(type));
        if (first != null) {
            boolean differs = !Objects.equals(allTexts.get(first), allTexts.get(file.path()));
            repeats.add(new Repeat(file.nameOf(type), first, file.path(), differs));
        }
        return first != null;
    }

    /** The type that the file is for: if another file has it too, this one is a copy as a whole. */
    private static Outline.Type mainType(Outline file) {
        String stem = Layout.stem(file.path());
        return file.types().stream()
                .min(Comparator.comparing((Outline.Type type) -> !type.name().equals(stem))
                        .thenComparing(type -> !type.isPublic())
                        .thenComparing(type -> !stem.startsWith(type.name()))
                        .thenComparing(type -> type.supertypes().isEmpty()))
                .orElseThrow();
    }

    /** Keeps the line ends, so that the other types stay at their lines. */
    private static void blank(StringBuilder text, Outline.Type type) {
        for (int i = Math.max(0, type.start()); i < Math.min(type.end(), text.length()); i++) {
            if (!Character.isWhitespace(text.charAt(i))) {
                text.setCharAt(i, ' ');
            }
        }
    }
}
