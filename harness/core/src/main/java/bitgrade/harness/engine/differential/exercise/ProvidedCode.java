package bitgrade.harness.engine.differential.exercise;

import bitgrade.authoring.Exercise;
import bitgrade.harness.sandbox.instrument.ClassRenamer;
import bitgrade.harness.sandbox.instrument.Confinement;
import bitgrade.harness.sandbox.instrument.Instrumenter;
import bitgrade.harness.support.classfile.ClassFiles;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/**
 * The classes that students compile against, by binary name.
 *
 * @param interfaces those of the exercises, with all that they name
 * @param given the course's helpers and libraries
 * @param ofPacks the names of those, of either kind, that a user's pack brought
 */
public record ProvidedCode(Map<String, byte[]> interfaces, Map<String, byte[]> given, Set<String> ofPacks) {
    public static ProvidedCode of(List<Exercise> exercises) {
        Map<String, byte[]> interfaces =
                ClassFiles.closure(exercises.stream().map(Exercise::api).toList());
        Map<String, byte[]> given = new TreeMap<>();
        Set<String> ofPacks = new HashSet<>();
        for (Exercise exercise : exercises) {
            Traits traits = Traits.of(exercise);
            if (!traits.equals(Traits.NONE)) {
                traits.given()
                        .forEach(name -> given.put(
                                name, ClassFiles.read(exercise.checks().getClassLoader(), name)));
                ofPacks.addAll(traits.given());
                ofPacks.addAll(ClassFiles.closure(List.of(exercise.api())).keySet());
            }
        }
        given.keySet().removeAll(interfaces.keySet());
        return new ProvidedCode(interfaces, given, ofPacks);
    }

    public Map<String, byte[]> all() {
        Map<String, byte[]> all = new TreeMap<>(interfaces);
        all.putAll(given);
        return all;
    }

    /** With each class file changed. */
    public ProvidedCode map(BiFunction<String, byte[], byte[]> change) {
        ProvidedCode changed = new ProvidedCode(new TreeMap<>(interfaces), new TreeMap<>(given), ofPacks);
        changed.interfaces.replaceAll(change);
        changed.given.replaceAll(change);
        return changed;
    }

    /** A solution is loaded apart from these classes, so what they keep to their package is opened. */
    public Instrumenter instrumenter(Set<String> barred) {
        ProvidedCode open = map((name, file) -> ofPacks.contains(name)
                ? ClassRenamer.rename(Map.of(name, file), UnaryOperator.identity(), true)
                        .getOrDefault(name, file)
                : file);
        return new Instrumenter(open.interfaces, barred).with(open.given, name -> Confinement.COURSE, Map.of());
    }
}
