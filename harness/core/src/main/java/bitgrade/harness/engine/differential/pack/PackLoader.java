package bitgrade.harness.engine.differential.pack;

import bitgrade.authoring.Exercise;
import bitgrade.authoring.Pack;
import bitgrade.harness.support.text.UserError;
import java.lang.reflect.Constructor;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceLoader;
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
                PackClassLoader loader = new PackClassLoader(PackContents.read(place, foreign));
                refuseSameClasses(loader.files(), classes);
                packs.addAll(packsIn(loader, nameOf(place)));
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

    private static List<OwnPack> packsIn(PackClassLoader loader, String name) {
        List<Class<?>> classes = loader.classes();
        List<Class<?>> declared = ExerciseDiscovery.implementing(Pack.class, classes);
        List<OwnPack> packs = declared.isEmpty()
                ? List.of(new OwnPack(name, new ExerciseDiscovery(loader, classes).exercises(), loader.files()))
                : declared.stream().map(type -> declared(type, loader)).toList();
        for (OwnPack pack : packs) {
            if (pack.exercises().isEmpty()) {
                throw new UserError("It holds no exercise. Write a public interface, a class that implements it and a"
                        + " statement; \"bitgrade new DIR\" writes a sample.");
            }
            pack.exercises().forEach(ExerciseValidator::require);
        }
        return packs;
    }

    private static OwnPack declared(Class<?> type, PackClassLoader loader) {
        ExerciseValidator.requireConstructor(type);
        try {
            Constructor<?> constructor = type.getDeclaredConstructor();
            constructor.setAccessible(true);
            Pack pack = (Pack) constructor.newInstance();
            return new OwnPack(
                    Objects.requireNonNull(pack.name(), "name"), List.copyOf(pack.exercises()), loader.files());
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
                String owner = exercise.api().getName() + " in " + pack.name();
                String first = owners.putIfAbsent(exercise.id(), owner);
                if (first != null) {
                    throw new UserError("Two exercises have the id " + exercise.id() + ": " + first + ", and " + owner
                            + ". Rename your interface, or give it another id in a Pack class.");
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
