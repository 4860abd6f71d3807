package bitgrade.harness.packaging.kit;

import bitgrade.harness.model.assignment.Assignment;
import bitgrade.harness.model.assignment.CourseRules;
import bitgrade.harness.model.assignment.DeadlinePolicy;
import bitgrade.harness.model.exercise.Catalogue;
import bitgrade.harness.model.exercise.CheckDescriptor;
import bitgrade.harness.model.exercise.ExerciseDescriptor;
import bitgrade.harness.support.files.PropertiesFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What a checker grades. It names no student and no deadline.
 *
 * @param assignment under the practice seed
 * @param language of the feedback, unless the student asks for another
 */
public record KitManifest(Assignment assignment, Locale language) {
    static final String PATH = "bitgrade/kit/manifest.properties";

    byte[] bytes() {
        Properties properties = new Properties();
        properties.put("name", assignment.name());
        properties.put("seed", String.valueOf(assignment.seed()));
        properties.put("java", String.valueOf(assignment.rules().release()));
        properties.put("mustCompile", String.valueOf(assignment.rules().mustCompile()));
        properties.put("runDisabled", String.valueOf(assignment.rules().runDisabled()));
        properties.put("language", language.toLanguageTag());
        for (int i = 0; i < assignment.tasks().size(); i++) {
            Assignment.Task task = assignment.tasks().get(i);
            properties.put(i + ".id", task.id());
            properties.put(i + ".points", String.valueOf(task.points()));
            properties.put(i + ".checks", ids(task.checks()));
            properties.put(i + ".heldBack", ids(task.heldBack()));
        }
        return PropertiesFile.bytes(properties);
    }

    static KitManifest read(byte[] bytes, Catalogue catalogue) {
        Properties properties = PropertiesFile.read(bytes);
        List<Assignment.Task> tasks = new ArrayList<>();
        for (int i = 0; properties.containsKey(i + ".id"); i++) {
            ExerciseDescriptor exercise =
                    catalogue.exercise(properties.getProperty(i + ".id")).orElseThrow();
            tasks.add(new Assignment.Task(
                    exercise,
                    Double.parseDouble(properties.getProperty(i + ".points")),
                    named(exercise, properties.getProperty(i + ".checks")),
                    named(exercise, properties.getProperty(i + ".heldBack"))));
        }
        CourseRules rules = new CourseRules(
                Integer.parseInt(properties.getProperty("java")),
                Boolean.parseBoolean(properties.getProperty("mustCompile")),
                Boolean.parseBoolean(properties.getProperty("runDisabled")));
        return new KitManifest(
                new Assignment(
                        properties.getProperty("name"),
                        Long.parseLong(properties.getProperty("seed")),
                        tasks,
                        DeadlinePolicy.NONE,
                        rules),
                Locale.forLanguageTag(properties.getProperty("language")));
    }

    private static String ids(List<CheckDescriptor> checks) {
        return checks.stream().map(CheckDescriptor::id).collect(Collectors.joining("\n"));
    }

    private static List<CheckDescriptor> named(ExerciseDescriptor exercise, String ids) {
        Set<String> wanted = ids.lines().collect(Collectors.toSet());
        return exercise.checks().stream()
                .filter(check -> wanted.contains(check.id()))
                .toList();
    }
}
