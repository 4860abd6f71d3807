package bitgrade.harness.compile;

import bitgrade.harness.compile.bytecode.Names;
import bitgrade.harness.compile.javac.Outline;
import bitgrade.harness.result.SkippedFile.Reason;
import java.util.ArrayList;
import java.util.Collections;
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
    private static final Comparator<Outline> PLAINEST_FIRST =
            Layout.plainestFirst(Outline::path, file -> mainType(file).name().equals(Layout.stem(file.path())));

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

    /** Of the files that declare the same type, the first counts. */
    SourceChoice(List<Outline> outlines, Map<String, String> allTexts, Api api) {
        this.api = api;
        this.allTexts = allTexts;
        Set<String> tests = testsAmong(outlines, api);
        for (Outline file : outlines) {
            file.types().forEach(type -> declared.add(file.nameOf(type)));
            if (tests.contains(file.path())) {
                leftOut.add(LeftOut.of(Reason.TEST, file));
            } else if (Api.inReservedPackage(file.nameOf(mainType(file)))) {
                leftOut.add(LeftOut.of(Reason.RESERVED_PACKAGE, file));
            } else if (isRepeat(file, mainType(file))) {
                leftOut.add(LeftOut.of(Reason.COPY, file));
            } else {
                choose(file, Objects.requireNonNull(allTexts.get(file.path())));
            }
        }
    }

    /** The files that declare a type, with the version of each that the student means before the others. */
    static List<Outline> likeliestFirst(List<Outline> outlines, CopyEvidence evidence) {
        return evidence.ranked(
                outlines.stream()
                        .filter(file -> !file.types().isEmpty())
                        .sorted(PLAINEST_FIRST)
                        .toList(),
                file -> file.nameOf(mainType(file)),
                Outline::path,
                file -> file.content() != Outline.Content.STUBS);
    }

    /** The paths of the tests. The only solution to an exercise is none, even if it has test methods of its own. */
    static Set<String> testsAmong(List<Outline> outlines, Api api) {
        Predicate<Outline> inTestFolder = file -> Layout.inTestFolder(file.path(), file.packageName());
        Set<String> unsolved =
                api.topLevelNames().stream().map(Names::simple).collect(Collectors.toCollection(HashSet::new));
        outlines.stream()
                .filter(file -> file.content() == Outline.Content.CODE && !inTestFolder.test(file))
                .forEach(file -> unsolved.removeAll(file.supertypes()));
        return outlines.stream()
                .filter(inTestFolder.or(file ->
                        file.content() == Outline.Content.TESTS && Collections.disjoint(unsolved, file.supertypes())))
                .map(Outline::path)
                .collect(Collectors.toSet());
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
                Excisions.blank(rest, type.start(), type.end());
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
}
