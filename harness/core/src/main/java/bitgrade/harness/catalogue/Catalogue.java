package bitgrade.harness.catalogue;

import bitgrade.authoring.Exercise;
import bitgrade.authoring.Pack;
import bitgrade.harness.classes.ClassFiles;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;

/** Every exercise that can be graded. */
public record Catalogue(List<Pack> packs) {
    /** The packs on the class path. */
    public static Catalogue installed() {
        return new Catalogue(ServiceLoader.load(Pack.class).stream()
                .map(ServiceLoader.Provider::get)
                .toList());
    }

    public List<Exercise> exercises() {
        return packs.stream().flatMap(pack -> pack.exercises().stream()).toList();
    }

    public Optional<Exercise> exercise(String id) {
        return exercises().stream().filter(exercise -> exercise.id().equals(id)).findFirst();
    }

    /** The class files that students compile against: all of them, as one class may solve several assignments. */
    public Map<String, byte[]> apiClasses() {
        return ClassFiles.closure(exercises().stream().map(Exercise::api).toList());
    }
}
