package bitgrade.harness.catalogue;

import bitgrade.authoring.Exercise;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;

/** What a student reads to solve an exercise, as Markdown whose first heading is the title. */
public record Statement(String title, String markdown) {
    /** The statement in the language asked for, or else in the author's. */
    public static Statement of(Exercise exercise, Locale language) {
        for (String name : List.of("statement_" + language.getLanguage() + ".md", "statement.md")) {
            try (InputStream in = exercise.checks().getResourceAsStream(name)) {
                if (in != null) {
                    return parse(exercise.id(), new String(in.readAllBytes(), StandardCharsets.UTF_8));
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return new Statement(exercise.id(), "");
    }

    private static Statement parse(String id, String markdown) {
        String title = markdown.lines()
                .filter(line -> line.startsWith("# "))
                .map(line -> line.substring(2).strip())
                .findFirst()
                .orElse(id);
        return new Statement(title, markdown);
    }
}
