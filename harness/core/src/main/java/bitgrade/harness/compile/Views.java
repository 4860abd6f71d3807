package bitgrade.harness.compile;

import bitgrade.harness.compile.bytecode.Hierarchy;
import bitgrade.harness.compile.javac.Outline;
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
final class Views {
    private final List<Outline> outlines;
    private final Map<String, String> texts;
    private final Api api;
    private final SourceChoice common;
    private final CopyEvidence evidence;

    /** The outlines come likeliest first. */
    Views(List<Outline> outlines, Map<String, String> texts, Api api, SourceChoice common, CopyEvidence evidence) {
        this.evidence = evidence;
        this.outlines = outlines;
        this.texts = texts;
        this.api = api;
        this.common = common;
    }

    /** The solution with the helpers that are nearest to it, unless the common choice has just those. */
    Optional<SourceChoice> ownTo(Class<?> wanted) {
        if (common.repeats.isEmpty()) {
            return Optional.empty();
        }
        Set<String> commonTexts = new HashSet<>(common.texts.values());
        Set<String> tests = SourceChoice.testsAmong(outlines, api);
        List<Outline> homes = outlines.stream()
                .filter(file ->
                        !tests.contains(file.path()) && file.supertypes().contains(wanted.getSimpleName()))
                .toList();
        return evidence
                .ranked(homes, file -> "", Outline::path, file -> file.content() != Outline.Content.STUBS)
                .stream()
                .findFirst()
                .map(home -> around(home, wanted))
                .filter(view -> !commonTexts.containsAll(view.texts.values()));
    }

    private SourceChoice around(Outline home, Class<?> wanted) {
        SourceChoice view = new SourceChoice(
                outlines.stream()
                        .sorted(Comparator.comparingInt((Outline file) ->
                                        Math.abs(evidence.attemptOf(file.path()) - evidence.attemptOf(home.path())))
                                .thenComparing(Layout.nearestFirst(home.path(), Outline::path)))
                        .toList(),
                texts,
                api);
        Map<String, Set<String>> heirs = index(view, Outline::supertypes, Views::names);
        Map<String, Set<String>> used = index(view, Views::names, Outline::words);
        Set<String> family = Hierarchy.reach(wanted.getSimpleName(), name -> lookUp(heirs, name));
        used.put("", family);
        Set<String> needed = Hierarchy.reach("", name -> lookUp(used, name));
        view.keepOnly(file -> !Collections.disjoint(needed, names(file)));
        return view;
    }

    private static Map<String, Set<String>> index(
            SourceChoice view, Function<Outline, Set<String>> keys, Function<Outline, Set<String>> values) {
        Map<String, Set<String>> index = new HashMap<>();
        for (Outline file : view.chosen) {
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

    private static Set<String> names(Outline file) {
        return file.types().stream().map(Outline.Type::name).collect(Collectors.toSet());
    }
}
