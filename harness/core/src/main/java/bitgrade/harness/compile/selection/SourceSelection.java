package bitgrade.harness.compile.selection;

import bitgrade.harness.compile.syntax.SourceOutline;
import bitgrade.harness.model.submission.SkippedFile.Reason;
import bitgrade.harness.support.classfile.BinaryNames;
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
public final class SourceSelection {
    private static final Comparator<SourceOutline> PLAINEST_FIRST = PathConventions.plainestFirst(
            SourceOutline::path, file -> mainType(file).name().equals(PathConventions.stem(file.path())));

    /** Each with only the types that count. */
    public final List<SourceOutline> chosen = new ArrayList<>();

    /** The texts of the chosen files by path, with the types that do not count blanked out. */
    public final Map<String, String> texts = new TreeMap<>();

    public final List<UnusedFile> leftOut = new ArrayList<>();

    /** The binary names of the top-level types in any source, chosen or not. */
    final Set<String> declared = new HashSet<>();

    /** The types that were left out, as an earlier file has their name. */
    public final List<DuplicateClass> repeats = new ArrayList<>();

    public final Map<String, String> pathByClass = new HashMap<>();

    private final Map<String, String> allTexts;
    private final ProvidedClasses api;

    /** Of the files that declare the same type, the first counts. */
    public SourceSelection(List<SourceOutline> outlines, Map<String, String> allTexts, ProvidedClasses api) {
        this.api = api;
        this.allTexts = allTexts;
        Set<String> tests = testsAmong(outlines, api);
        for (SourceOutline file : outlines) {
            file.types().forEach(type -> declared.add(file.nameOf(type)));
            if (tests.contains(file.path())) {
                leftOut.add(UnusedFile.of(Reason.TEST, file));
            } else if (ProvidedClasses.inReservedPackage(file.nameOf(mainType(file)))) {
                leftOut.add(UnusedFile.of(Reason.RESERVED_PACKAGE, file));
            } else if (isRepeat(file, mainType(file))) {
                leftOut.add(UnusedFile.of(Reason.COPY, file));
            } else {
                choose(file, Objects.requireNonNull(allTexts.get(file.path())));
            }
        }
    }

    /** The files that declare a type, with the version of each that the student means before the others. */
    public static List<SourceOutline> likeliestFirst(List<SourceOutline> outlines, CopyEvidence evidence) {
        return evidence.ranked(
                outlines.stream()
                        .filter(file -> !file.types().isEmpty())
                        .sorted(PLAINEST_FIRST)
                        .toList(),
                file -> file.nameOf(mainType(file)),
                SourceOutline::path,
                file -> file.content() != SourceOutline.Content.STUBS);
    }

    /** The paths of the tests. The only solution to an exercise is none, even if it has test methods of its own. */
    static Set<String> testsAmong(List<SourceOutline> outlines, ProvidedClasses api) {
        Predicate<SourceOutline> inTestFolder = file -> PathConventions.inTestFolder(file.path(), file.packageName());
        Set<String> unsolved =
                api.topLevelNames().stream().map(BinaryNames::simple).collect(Collectors.toCollection(HashSet::new));
        outlines.stream()
                .filter(file -> file.content() == SourceOutline.Content.CODE && !inTestFolder.test(file))
                .forEach(file -> unsolved.removeAll(file.supertypes()));
        return outlines.stream()
                .filter(inTestFolder.or(file -> file.content() == SourceOutline.Content.TESTS
                        && Collections.disjoint(unsolved, file.supertypes())))
                .map(SourceOutline::path)
                .collect(Collectors.toSet());
    }

    void keepOnly(Predicate<SourceOutline> wanted) {
        chosen.removeIf(wanted.negate());
        texts.keySet().retainAll(chosen.stream().map(SourceOutline::path).collect(Collectors.toSet()));
    }

    private void choose(SourceOutline file, String text) {
        List<SourceOutline.Type> kept = new ArrayList<>();
        StringBuilder rest = new StringBuilder(text);
        for (SourceOutline.Type type : file.types()) {
            if (api.owns(file.nameOf(type)) || isRepeat(file, type)) {
                SourceExcision.blank(rest, type.start(), type.end());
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

    private boolean isRepeat(SourceOutline file, SourceOutline.Type type) {
        String first = pathByClass.get(file.nameOf(type));
        if (first != null) {
            boolean differs = !Objects.equals(allTexts.get(first), allTexts.get(file.path()));
            repeats.add(new DuplicateClass(file.nameOf(type), first, file.path(), differs));
        }
        return first != null;
    }

    /** The type that the file is for: if another file has it too, this one is a copy as a whole. */
    private static SourceOutline.Type mainType(SourceOutline file) {
        String stem = PathConventions.stem(file.path());
        return file.types().stream()
                .min(Comparator.comparing(
                                (SourceOutline.Type type) -> !type.name().equals(stem))
                        .thenComparing(type -> !type.isPublic())
                        .thenComparing(type -> !stem.startsWith(type.name()))
                        .thenComparing(type -> type.supertypes().isEmpty()))
                .orElseThrow();
    }
}
