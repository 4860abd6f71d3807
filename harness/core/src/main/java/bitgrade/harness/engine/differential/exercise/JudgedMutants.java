package bitgrade.harness.engine.differential.exercise;

import bitgrade.authoring.Exercise;
import bitgrade.harness.engine.mutation.Mutant;
import bitgrade.harness.engine.mutation.PitMutants;
import bitgrade.harness.support.classfile.ClassFiles;
import bitgrade.worker.wire.Operations;
import java.util.List;
import java.util.Set;

/** The mutants of a reference that its checks are meant to catch. */
public final class JudgedMutants {
    private JudgedMutants() {}

    /** The provided classes are left as they are. */
    public static List<Mutant> of(Exercise exercise, Set<String> provided) {
        Class<?> reference = exercise.reference();
        Set<String> unjudged = unjudgedPlaces(exercise);
        return PitMutants.of(
                        ClassFiles.closure(List.of(reference), name -> !provided.contains(name)),
                        name -> ClassFiles.read(reference.getClassLoader(), name),
                        false)
                .stream()
                .filter(mutant -> !unjudged.contains(mutant.place()))
                .toList();
    }

    /** As {@code File.java:12}. */
    public static Set<String> unjudgedPlaces(Exercise exercise) {
        return Traits.of(exercise).equals(Traits.NONE)
                ? Set.of()
                : ReferenceCode.of(exercise.reference())
                        .unjudgedPlaces(
                                new Operations(exercise.api()).all().stream().anyMatch(Members::isMain));
    }
}
