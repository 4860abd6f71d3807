package bitgrade.harness.compile.selection;

import bitgrade.harness.compile.syntax.SourceOutline;
import bitgrade.harness.model.exercise.SolutionSpec;
import bitgrade.harness.support.classfile.ClassGraph;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Where a name is declared more than once, finds the sources as the solution of one exercise sees them. */
public final class PerExerciseSources {
    private final List<SourceOutline> outlines;
    private final Map<String, String> texts;
    private final ProvidedClasses api;
    private final SourceSelection common;
    private final CopyEvidence evidence;

    /** The outlines come likeliest first. */
    public PerExerciseSources(
            List<SourceOutline> outlines,
            Map<String, String> texts,
            ProvidedClasses api,
            SourceSelection common,
            CopyEvidence evidence) {
        this.evidence = evidence;
        this.outlines = outlines;
        this.texts = texts;
        this.api = api;
        this.common = common;
    }

    /** The solution with the helpers that are nearest to it, unless the common choice has just those. */
    public Optional<SourceSelection> ownTo(SolutionSpec wanted) {
        if (common.repeats.isEmpty()) {
            return Optional.empty();
        }
        Set<String> commonTexts = new HashSet<>(common.texts.values());
        Set<String> tests = SourceSelection.testsAmong(outlines, api);
        List<SourceOutline> homes = outlines.stream()
                .filter(file ->
                        !tests.contains(file.path()) && file.supertypes().contains(wanted.simpleName()))
                .toList();
        return evidence
                .ranked(homes, file -> "", SourceOutline::path, file -> file.content() != SourceOutline.Content.STUBS)
                .stream()
                .findFirst()
                .map(home -> around(home, wanted))
                .filter(view -> !commonTexts.containsAll(view.texts.values()));
    }

    private SourceSelection around(SourceOutline home, SolutionSpec wanted) {
        SourceSelection view = new SourceSelection(
                outlines.stream()
                        .sorted(Comparator.comparingInt((SourceOutline file) ->
                                        Math.abs(evidence.attemptOf(file.path()) - evidence.attemptOf(home.path())))
                                .thenComparing(PathConventions.nearestFirst(home.path(), SourceOutline::path)))
                        .toList(),
                texts,
                api);
        Map<String, Set<String>> heirs = index(view, SourceOutline::supertypes, PerExerciseSources::names);
        Map<String, Set<String>> used = index(view, PerExerciseSources::names, SourceOutline::words);
        Set<String> family = ClassGraph.reach(wanted.simpleName(), name -> lookUp(heirs, name));
        used.put("", family);
        Set<String> needed = ClassGraph.reach("", name -> lookUp(used, name));
        view.keepOnly(file -> !Collections.disjoint(needed, names(file)));
        return view;
    }

    private static Map<String, Set<String>> index(
            SourceSelection view,
            Function<SourceOutline, Set<String>> keys,
            Function<SourceOutline, Set<String>> values) {
        Map<String, Set<String>> index = new HashMap<>();
        for (SourceOutline file : view.chosen) {
            // Each file is a stop on the way, which keeps the index linear in size.
            String stop = "/" + file.path();
            index.put(stop, values.apply(file));
            keys.apply(file)
                    .forEach(key ->
                            index.computeIfAbsent(key, k -> new HashSet<>()).add(stop));
        }
        return index;
    }

    private static List<String> lookUp(Map<String, Set<String>> index, String name) {
        return List.copyOf(index.getOrDefault(name, Set.of()));
    }

    private static Set<String> names(SourceOutline file) {
        return file.types().stream().map(SourceOutline.Type::name).collect(Collectors.toSet());
    }
}
