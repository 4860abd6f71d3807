package bitgrade.harness.engine.differential.pack;

import bitgrade.authoring.Exercise;
import bitgrade.authoring.Pack;
import bitgrade.harness.engine.differential.exercise.Traits;
import bitgrade.harness.engine.differential.plain.PlainClasses;
import bitgrade.harness.support.text.UserError;
import bitgrade.worker.wire.FacadeMember;
import java.lang.reflect.Constructor;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** Adds packs from folders and jars to the installed ones. */
public final class PackLoader {
    private PackLoader() {}

    /**
     * The packs at these places, and then the installed ones.
     *
     * @param foreign folders that are no part of a pack even if they lie in it, such as the submissions
     */
    public static List<Pack> load(List<Path> places, List<Path> foreign) {
        List<Pack> packs = new ArrayList<>();
        Map<String, byte[]> classes = new HashMap<>();
        for (Path place : places) {
            try {
                PackClassLoader written = new PackClassLoader(PackContents.read(place, foreign));
                refuseSameClasses(written.files(), classes);
                packs.addAll(packsIn(written, nameOf(place)));
            } catch (UserError e) {
                throw unusable(place, String.valueOf(e.getMessage()), e);
            } catch (UnsupportedClassVersionError e) {
                throw unusable(place, "It was compiled for a newer Java. Compile it with --release 17.", e);
            } catch (LinkageError | TypeNotPresentException e) {
                throw unusable(
                        place,
                        "A class does not load (" + ExceptionUtils.getRootCauseMessage(e)
                                + "). Compile it against this bitgrade.jar, and put all else that it needs in it.",
                        e);
            }
        }
        packs.addAll(installed());
        refuseSameIds(packs);
        return List.copyOf(packs);
    }

    /** The packs on the class path. */
    public static List<Pack> installed() {
        return ServiceLoader.load(Pack.class).stream()
                .map(ServiceLoader.Provider::get)
                .toList();
    }

    /** One jar for each folder or jar that was loaded. */
    public static List<byte[]> jars(List<Pack> packs) {
        List<byte[]> jars = new ArrayList<>();
        for (OwnPack pack : packs.stream()
                .filter(OwnPack.class::isInstance)
                .map(OwnPack.class::cast)
                .toList()) {
            byte[] jar = pack.jar();
            if (jars.stream().noneMatch(other -> Arrays.equals(other, jar))) {
                jars.add(jar);
            }
        }
        return jars;
    }

    /** The checks of an ordinary class are rewritten, so such a pack is loaded a second time. */
    private static List<OwnPack> packsIn(PackClassLoader written, String name) {
        List<Class<?>> declared = ExerciseDiscovery.implementing(Pack.class, written.classes());
        PlainClasses plain =
                declared.isEmpty() ? PlainClasses.among(written.classes(), written.files()) : PlainClasses.NONE;
        Map<String, byte[]> files = new TreeMap<>(written.files());
        files.putAll(plain.files());
        PackClassLoader loader = plain.all().isEmpty() ? written : new PackClassLoader(files);
        List<Class<?>> classes = loader.classes().stream()
                .filter(type -> !type.getName().contains(FacadeMember.HOLDER))
                .toList();
        List<OwnPack> packs = declared.isEmpty()
                ? List.of(new OwnPack(name, new ExerciseDiscovery(loader, classes, plain).exercises(), written.files()))
                : declared.stream().map(type -> declared(type, loader)).toList();
        if (packs.stream().anyMatch(pack -> pack.exercises().isEmpty())) {
            throw new UserError(
                    "It holds no exercise. Write a class with its statement beside it, such as Ratio.java and Ratio.md; \"bitgrade new DIR\" writes a sample.");
        }
        List<Exercise> exercises =
                packs.stream().flatMap(pack -> pack.exercises().stream()).toList();
        exercises.forEach(ExerciseValidator::require);
        TraitsFinder traits = new TraitsFinder(
                loader,
                classes,
                plain,
                exercises.stream()
                        .flatMap(each ->
                                Stream.concat(Stream.of(each.reference(), each.checks()), each.slips().stream()))
                        .map(Class::getName)
                        .collect(Collectors.toSet()));
        exercises.forEach(exercise ->
                loader.addFile(Traits.pathOf(exercise), traits.of(exercise).bytes()));
        return packs;
    }

    private static OwnPack declared(Class<?> type, PackClassLoader loader) {
        ExerciseValidator.requireConstructor(type);
        try {
            Constructor<?> constructor = type.getDeclaredConstructor();
            constructor.setAccessible(true);
            Pack pack = (Pack) constructor.newInstance();
            return new OwnPack(
                    Objects.requireNonNull(pack.name(), "name"),
                    pack.exercises().stream()
                            .map(ExerciseDiscovery::mindingChance)
                            .toList(),
                    loader.files());
        } catch (ReflectiveOperationException | RuntimeException e) {
            throw new UserError(
                    type.getName() + " threw " + ExceptionUtils.getRootCauseMessage(e) + ". Mend that class.", e);
        }
    }

    private static void refuseSameClasses(Map<String, byte[]> files, Map<String, byte[]> earlier) {
        files.forEach((path, bytes) -> {
            if (path.endsWith(".class") && !Arrays.equals(earlier.computeIfAbsent(path, unused -> bytes), bytes)) {
                throw new UserError("Another pack also has " + path + ". Give each pack a package of its own.");
            }
        });
    }

    private static void refuseSameIds(List<Pack> packs) {
        Map<String, String> owners = new HashMap<>();
        for (Pack pack : packs) {
            for (Exercise exercise : pack.exercises()) {
                String owner = (FacadeMember.isFacade(exercise.api()) ? exercise.reference() : exercise.api()).getName()
                        + " in " + pack.name();
                String first = owners.putIfAbsent(exercise.id(), owner);
                if (first != null) {
                    throw new UserError("Two exercises have the id " + exercise.id() + ": " + first + ", and " + owner
                            + ". Rename your class or interface, or give the interface another id in a Pack class.");
                }
            }
        }
    }

    private static String nameOf(Path place) {
        return Objects.toString(place.toAbsolutePath().normalize().getFileName(), "pack")
                .replaceFirst("(?i)(?<=.)\\.(jar|zip)$", "");
    }

    private static UserError unusable(Path place, String why, Throwable cause) {
        return new UserError("The pack " + place + " cannot be used. " + why, cause);
    }
}
