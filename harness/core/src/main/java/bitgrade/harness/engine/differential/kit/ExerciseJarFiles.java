package bitgrade.harness.engine.differential.kit;

import bitgrade.authoring.Exercise;
import bitgrade.harness.engine.differential.cases.Part;
import bitgrade.harness.engine.differential.exercise.CheckMethod;
import bitgrade.harness.engine.differential.exercise.ExerciseTexts;
import bitgrade.harness.engine.differential.exercise.ProvidedCode;
import bitgrade.harness.engine.differential.exercise.Traits;
import bitgrade.harness.engine.differential.rubric.Rubric;
import bitgrade.harness.model.assignment.Assignment.Task;
import bitgrade.harness.support.classfile.ClassFiles;
import bitgrade.harness.support.text.UserError;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Picks the files of the exercises that a checker needs. Nothing comes along that the checks do not mention. */
public final class ExerciseJarFiles {

    private ExerciseJarFiles() {}

    /** The files by their paths in a jar. No solution of any of the secret exercises may be among them. */
    public static Map<String, byte[]> of(
            Map<Task, Exercise> tasks, List<Exercise> secret, Predicate<String> inHarness) {
        Map<String, byte[]> files = new TreeMap<>();
        Map<String, byte[]> stripped = new TreeMap<>();
        for (Exercise exercise : tasks.values()) {
            List<Class<?>> roots = new ArrayList<>(List.of(exercise.api(), exercise.checks()));
            exercise.illustrator().ifPresent(roots::add);
            Map<String, byte[]> classes = ClassFiles.closure(roots, name -> !inHarness.test(pathOf(name)));
            refuseSolutions(exercise, classes.keySet(), secret);
            classes.forEach((name, file) -> files.put(pathOf(name), file));
            stripped.put(
                    pathOf(exercise.checks().getName()),
                    HiddenChecks.strip(ClassFiles.of(exercise.checks()), hidden(exercise, tasks)));
            addTexts(exercise, "statement", ".md", files);
            addTexts(exercise, "messages", ".properties", files);
            Map<String, byte[]> provided = ProvidedCode.of(List.of(exercise)).all();
            provided.forEach((name, file) -> {
                if (!inHarness.test(pathOf(name))) {
                    files.put(pathOf(name), file);
                }
            });
            ExerciseTexts.read(exercise, Traits.pathOf(exercise))
                    .ifPresent(traits -> files.put(Traits.pathOf(exercise), traits));
            addSources(exercise.api(), provided.keySet(), secret, files);
        }
        files.putAll(stripped);
        return files;
    }

    /** A class of checks may serve several exercises, of which some are not in the kit. */
    private static Map<String, Set<Part>> hidden(Exercise exercise, Map<Task, Exercise> tasks) {
        Class<?> checks = exercise.checks();
        Map<String, Set<Part>> names = new HashMap<>();
        CheckMethod.testsIn(checks).forEach(test -> names.put(test.getName(), Rubric.partsOf(exercise, test)));
        tasks.entrySet().stream()
                .filter(task -> task.getValue().checks() == checks)
                .flatMap(task -> task.getKey().practised().stream())
                .forEach(check -> names.remove(check.id()));
        return names;
    }

    private static void refuseSolutions(Exercise exercise, Set<String> classes, List<Exercise> secret) {
        solutions(secret)
                .map(Class::getName)
                .filter(classes::contains)
                .findFirst()
                .ifPresent(solution -> {
                    throw new UserError(
                            "The checks or the interface of " + exercise.id() + " mention " + solution
                                    + ", which students would then get. Use trial.reference() in its place, and keep it in a file of its own.");
                });
    }

    private static Stream<Class<?>> solutions(List<Exercise> exercises) {
        return exercises.stream().flatMap(each -> Stream.concat(Stream.of(each.reference()), each.slips().stream()));
    }

    /** For an IDE to show. A file that also declares a solution stays out. */
    private static void addSources(
            Class<?> api, Set<String> provided, List<Exercise> secret, Map<String, byte[]> files) {
        Pattern solution = Pattern.compile(solutions(secret)
                .map(type -> Pattern.quote(type.getSimpleName()))
                .collect(Collectors.joining("|", "\\b(class|record|enum)\\s+(", ")\\b")));
        provided.stream()
                .flatMap(name -> ShippedSource.of(api.getClassLoader(), name).stream())
                .filter(source -> !solution.matcher(source.text()).find())
                .forEach(source -> files.put(source.path(), source.text().getBytes(StandardCharsets.UTF_8)));
    }

    private static void addTexts(Exercise exercise, String common, String ending, Map<String, byte[]> files) {
        for (String stem : ExerciseTexts.stems(exercise, common)) {
            for (String path : List.of(stem + ending, stem + "_en" + ending, stem + "_fr" + ending)) {
                ExerciseTexts.read(exercise, path).ifPresent(text -> {
                    if (!Arrays.equals(files.computeIfAbsent(path, unused -> text), text)) {
                        throw new UserError(
                                "Two packs have a file " + path
                                        + ", and a kit can hold only one. Name each after its interface, or give each pack a package of its own.");
                    }
                });
            }
        }
    }

    private static String pathOf(String className) {
        return className.replace('.', '/') + ".class";
    }
}
