package bitgrade.harness.kit;

import bitgrade.authoring.Exercise;
import bitgrade.harness.assignment.Assignment.Task;
import bitgrade.harness.catalogue.Check;
import bitgrade.harness.classes.ClassFiles;
import bitgrade.harness.text.UserError;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Picks the files of the exercises that a checker needs. Nothing comes along that the checks do not mention. */
final class PackFiles {
    private static final List<String> TEXTS =
            List.of("statement.md", "statement_fr.md", "messages.properties", "messages_fr.properties");

    private PackFiles() {}

    /** The files by their paths in a jar. No solution of any of the secret exercises may be among them. */
    static Map<String, byte[]> of(List<Task> tasks, List<Exercise> secret, Predicate<String> inHarness)
            throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        Map<String, byte[]> stripped = new TreeMap<>();
        for (Task task : tasks) {
            Exercise exercise = task.exercise();
            List<Class<?>> roots = new ArrayList<>(List.of(exercise.api(), exercise.checks()));
            exercise.illustrator().ifPresent(roots::add);
            Map<String, byte[]> classes = ClassFiles.closure(roots, name -> !inHarness.test(pathOf(name)));
            refuseSolutions(exercise, classes.keySet(), secret);
            classes.forEach((name, file) -> files.put(pathOf(name), file));
            stripped.put(
                    pathOf(exercise.checks().getName()),
                    HiddenChecks.strip(ClassFiles.of(exercise.checks()), hidden(task)));
            addTexts(exercise.checks(), files);
            addSources(exercise.api(), secret, files);
        }
        files.putAll(stripped);
        return files;
    }

    private static Set<String> hidden(Task task) {
        return Check.allOf(task.exercise()).stream()
                .filter(check -> !task.practised().contains(check))
                .map(Check::id)
                .collect(Collectors.toSet());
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
    private static void addSources(Class<?> api, List<Exercise> secret, Map<String, byte[]> files) {
        Pattern solution = Pattern.compile(solutions(secret)
                .map(type -> Pattern.quote(type.getSimpleName()))
                .collect(Collectors.joining("|", "\\b(class|record|enum)\\s+(", ")\\b")));
        ClassFiles.closure(List.of(api)).keySet().stream()
                .flatMap(name -> ShippedSource.of(api.getClassLoader(), name).stream())
                .filter(source -> !solution.matcher(source.text()).find())
                .forEach(source -> files.put(source.path(), source.text().getBytes(StandardCharsets.UTF_8)));
    }

    private static void addTexts(Class<?> checks, Map<String, byte[]> files) throws IOException {
        String path = pathOf(checks.getName());
        for (String name : TEXTS) {
            try (InputStream in = checks.getResourceAsStream(name)) {
                if (in != null) {
                    files.put(path.substring(0, path.lastIndexOf('/') + 1) + name, in.readAllBytes());
                }
            }
        }
    }

    private static String pathOf(String className) {
        return className.replace('.', '/') + ".class";
    }
}
