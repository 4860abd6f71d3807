package bitgrade.harness.packaging.starter;

import static java.nio.charset.StandardCharsets.UTF_8;

import bitgrade.harness.engine.KitParts;
import bitgrade.harness.model.assignment.Assignment;
import bitgrade.harness.model.assignment.Assignment.Task;
import bitgrade.harness.model.exercise.Statement;
import bitgrade.harness.model.result.Points;
import bitgrade.harness.packaging.kit.CheckerJar;
import bitgrade.harness.packaging.kit.Kit;
import bitgrade.harness.support.text.Messages;
import bitgrade.harness.support.text.Resources;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.text.StringSubstitutor;

/** The files of a starter project. */
public final class StarterProject {
    private StarterProject() {}

    /** The files by their paths. Neither the seed nor the policy has any part in the texts. */
    public static Map<String, byte[]> of(Kit kit, byte[] checker) {
        Assignment assignment = kit.assignment();
        Locale language = kit.manifest().language();
        KitParts.Starter starter = kit.parts().starter(language);
        Function<Task, KitParts.Start> stubOf =
                task -> Objects.requireNonNull(starter.starts().get(task.id()));
        Map<String, String> texts = new TreeMap<>(CiWorkflows.of(assignment, language));
        for (Task task : assignment.tasks()) {
            KitParts.Start stub = stubOf.apply(task);
            texts.put(
                    Statement.pathInKit(task.id()),
                    task.exercise().statement(language).markdown());
            if (!stub.hasTests()) {
                texts.put(
                        TestClassWriter.pathOf(stub.testClass()), TestClassWriter.of(task, stub.testClass(), language));
            }
        }
        texts.put("README.md", readme(assignment, stubOf, language));
        texts.put(
                "pom.xml",
                fill(
                        "pom.xml",
                        Map.of(
                                "artifact",
                                artifactId(assignment.name()),
                                "java",
                                String.valueOf(assignment.rules().release()),
                                "dependencies",
                                PomAdditions.dependencies(starter),
                                "plugins",
                                PomAdditions.plugins(starter))));
        texts.put(".gitignore", fill("gitignore", Map.of()));
        Map<String, byte[]> files = new TreeMap<>(starter.files());
        files.put(CheckerJar.NAME, checker);
        texts.forEach((path, text) -> files.put(path, text.getBytes(UTF_8)));
        return files;
    }

    private static String readme(Assignment assignment, Function<Task, KitParts.Start> stubOf, Locale language) {
        Task first = assignment.tasks().get(0);
        return fill(
                Messages.of(StarterProject.class, language).get("readme"),
                Map.of(
                        "name", markdown(assignment.name()),
                        "java", String.valueOf(assignment.rules().release()),
                        "id", first.id(),
                        "statement", Statement.pathInKit(first.id()),
                        "stub", stubOf.apply(first).path(),
                        "test", stubOf.apply(first).testClass(),
                        "rows",
                                assignment.tasks().stream()
                                        .map(task -> row(task, stubOf.apply(task), language))
                                        .collect(Collectors.joining("\n"))));
    }

    private static String row(Task task, KitParts.Start stub, Locale language) {
        return "| `%s` | [%s](%s) | [%s](%s) | %s |"
                .formatted(
                        task.id(),
                        markdown(task.exercise().statement(language).title()),
                        Statement.pathInKit(task.id()),
                        stub.className(),
                        stub.path(),
                        Points.show(task.points(), language));
    }

    private static String markdown(String text) {
        return text.replaceAll("\\s+", " ").replaceAll("[\\\\`*_\\[\\]<>|&#~$]", "\\\\$0");
    }

    private static String artifactId(String name) {
        String id = Normalizer.normalize(name, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-")
                .replaceAll("^-|-$", "");
        return id.isEmpty() ? "exercises" : id;
    }

    private static String fill(String template, Map<String, String> values) {
        return new StringSubstitutor(values, "{{", "}}")
                .setDisableSubstitutionInValues(true)
                .replace(Resources.beside(StarterProject.class, template + ".template"));
    }
}
