package bitgrade.harness.kit;

import bitgrade.authoring.Exercise;
import bitgrade.authoring.Illustrator;
import bitgrade.harness.assignment.Assignment;
import bitgrade.harness.assignment.Assignment.Task;
import bitgrade.harness.assignment.CompileRules;
import bitgrade.harness.assignment.Policy;
import bitgrade.harness.catalogue.Check;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Collectors;

/**
 * What a checker grades. It names no reference, no student and no deadline.
 *
 * @param assignment under the practice seed
 * @param language of the feedback, unless the student asks for another
 */
public record KitManifest(Assignment assignment, Locale language) {
    Properties toProperties() {
        Properties properties = new Properties();
        properties.put("name", assignment.name());
        properties.put("seed", String.valueOf(assignment.seed()));
        properties.put("java", String.valueOf(assignment.rules().release()));
        properties.put("mustCompile", String.valueOf(assignment.rules().mustCompile()));
        properties.put("language", language.toLanguageTag());
        for (int i = 0; i < assignment.tasks().size(); i++) {
            Task task = assignment.tasks().get(i);
            Exercise exercise = task.exercise();
            properties.put(i + ".id", exercise.id());
            properties.put(i + ".api", exercise.api().getName());
            properties.put(i + ".class", exercise.checks().getName());
            properties.put(
                    i + ".illustrator",
                    exercise.illustrator().map(Class::getName).orElse(""));
            properties.put(i + ".barred", String.join(" ", exercise.barred()));
            properties.put(i + ".keepsState", String.valueOf(exercise.keepsState()));
            properties.put(i + ".points", String.valueOf(task.points()));
            properties.put(i + ".checks", ids(task.checks()));
            properties.put(i + ".heldBack", ids(task.heldBack()));
        }
        return properties;
    }

    static KitManifest of(Properties properties, ClassLoader loader) throws ClassNotFoundException {
        List<Task> tasks = new ArrayList<>();
        for (int i = 0; properties.containsKey(i + ".id"); i++) {
            Exercise exercise = withoutReference(
                            get(properties, i + ".id"),
                            loader.loadClass(get(properties, i + ".api")),
                            loader.loadClass(get(properties, i + ".class")))
                    .keepingState(Boolean.parseBoolean(get(properties, i + ".keepsState")))
                    .barring(words(properties, i + ".barred").toArray(String[]::new));
            for (String illustrator : words(properties, i + ".illustrator")) {
                exercise = exercise.illustratedBy(asIllustrator(loader.loadClass(illustrator)));
            }
            List<Check> all = Check.allOf(exercise);
            double points = Double.parseDouble(get(properties, i + ".points"));
            tasks.add(new Task(
                    exercise,
                    points,
                    named(all, words(properties, i + ".checks")),
                    named(all, words(properties, i + ".heldBack"))));
        }
        CompileRules rules = new CompileRules(
                Integer.parseInt(get(properties, "java")), Boolean.parseBoolean(get(properties, "mustCompile")));
        Assignment assignment = new Assignment(
                get(properties, "name"), Long.parseLong(get(properties, "seed")), tasks, Policy.NONE, rules);
        return new KitManifest(assignment, Locale.forLanguageTag(get(properties, "language")));
    }

    /** The interface stands in for the reference, which a recorded exercise never runs. */
    private static <S> Exercise withoutReference(String id, Class<S> api, Class<?> checks) {
        return Exercise.of(id, api, api, checks);
    }

    @SuppressWarnings("unchecked") // No class literal can say Illustrator<?>.
    private static Class<? extends Illustrator<?>> asIllustrator(Class<?> type) {
        return (Class<? extends Illustrator<?>>) type;
    }

    private static String ids(List<Check> checks) {
        return checks.stream().map(Check::id).collect(Collectors.joining(" "));
    }

    private static List<Check> named(List<Check> checks, List<String> ids) {
        return checks.stream().filter(check -> ids.contains(check.id())).toList();
    }

    private static String get(Properties properties, String key) {
        return Objects.requireNonNull(properties.getProperty(key), key);
    }

    private static List<String> words(Properties properties, String key) {
        String text = get(properties, key);
        return text.isEmpty() ? List.of() : List.of(text.split(" ", -1));
    }
}
