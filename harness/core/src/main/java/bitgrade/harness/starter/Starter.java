package bitgrade.harness.starter;

import bitgrade.harness.assignment.Assignment;
import bitgrade.harness.assignment.Assignment.Task;
import bitgrade.harness.catalogue.Statement;
import bitgrade.harness.result.Points;
import bitgrade.harness.text.Resources;
import bitgrade.harness.text.Texts;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.text.StringSubstitutor;

/** The text files of a starter project. */
public final class Starter {
    private Starter() {}

    /** The texts by their paths. Neither the seed nor the policy has any part in them. */
    public static Map<String, String> of(Assignment assignment, Locale language) {
        Map<String, String> files = new TreeMap<>();
        List<Place> places = Place.allOf(assignment);
        for (Place place : places) {
            files.put(
                    place.statement(),
                    Statement.of(place.task().exercise(), language).markdown());
            String todo = Texts.beside(Starter.class, language).get("unwritten", place.statement());
            files.put(place.stub(), Stub.of(place.task().exercise().api(), place.stubClass(), todo));
            files.put(place.test(), TestClass.of(place, language));
        }
        files.put("README.md", readme(assignment, places, language));
        files.put(
                "pom.xml",
                fill(
                        "pom.xml",
                        Map.of(
                                "artifact",
                                artifactId(assignment.name()),
                                "java",
                                String.valueOf(assignment.rules().release()))));
        files.put(".gitignore", fill("gitignore", Map.of()));
        return files;
    }

    private static String readme(Assignment assignment, List<Place> places, Locale language) {
        Place first = places.get(0);
        return fill(
                Texts.beside(Starter.class, language).get("readme"),
                Map.of(
                        "name", markdown(assignment.name()),
                        "java", String.valueOf(assignment.rules().release()),
                        "id", first.task().exercise().id(),
                        "statement", first.statement(),
                        "stub", first.stub(),
                        "test", first.testClass(),
                        "rows",
                                places.stream()
                                        .map(place -> row(place, language))
                                        .collect(Collectors.joining("\n"))));
    }

    private static String row(Place place, Locale language) {
        Task task = place.task();
        return "| `%s` | [%s](%s) | [%s](%s) | %s |"
                .formatted(
                        task.exercise().id(),
                        markdown(Statement.of(task.exercise(), language).title()),
                        place.statement(),
                        place.stubClass(),
                        place.stub(),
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
                .replace(Resources.beside(Starter.class, template + ".template"));
    }
}
