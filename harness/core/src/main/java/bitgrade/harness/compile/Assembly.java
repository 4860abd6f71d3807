package bitgrade.harness.compile;

import bitgrade.harness.compile.bytecode.Names;
import bitgrade.harness.text.Texts;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Makes the program from the common build, and from the builds of the exercises that needed their own. */
final class Assembly {
    private Assembly() {}

    static Program of(Build common, Map<Class<?>, Build> own, List<Class<?>> interfaces, Texts texts, Notes notes) {
        Set<String> usedApart = new HashSet<>();
        own.values().forEach(build -> usedApart.addAll(build.sources.texts.keySet()));
        common.sources.repeats.stream()
                .filter(repeat -> repeat.differs() && !usedApart.contains(repeat.path()))
                .forEach(repeat -> notes.add("note.twice", repeat.name(), repeat.firstPath(), repeat.path()));
        Finder finder = new Finder(common, texts, notes);
        Linker linker = new Linker();
        Map<Class<?>, Lookup> solutions = new LinkedHashMap<>();
        for (Class<?> wanted : interfaces) {
            Build build = own.getOrDefault(wanted, common);
            Lookup lookup = (own.containsKey(wanted) ? new Finder(build, texts, notes) : finder).find(wanted);
            if (!own.isEmpty() && lookup instanceof Lookup.Found found) {
                String name = linker.add(build, found.className());
                if (!name.equals(found.className())) {
                    notes.add("note.renamed", build.pathOf(found.className()), Names.shown(name));
                }
                lookup = new Lookup.Found(name);
            }
            solutions.put(wanted, lookup);
        }
        finder.noteOtherFailures(usedApart);
        return new Program(
                own.isEmpty() ? common.runnableClasses() : linker.classes(),
                Collections.unmodifiableMap(solutions),
                notes.list());
    }
}
