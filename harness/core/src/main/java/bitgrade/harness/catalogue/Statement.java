package bitgrade.harness.catalogue;

import bitgrade.authoring.Exercise;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What a student reads to solve an exercise, as Markdown whose first heading is the title. */
public record Statement(String title, String markdown) {
    /** The statement in the language asked for, or else in the author's. */
    public static Statement of(Exercise exercise, Locale language) {
        for (String stem : stems(exercise, "statement")) {
            for (String ending : List.of("_" + language.getLanguage() + ".md", ".md")) {
                try (InputStream in = exercise.checks().getResourceAsStream("/" + stem + ending)) {
                    if (in != null) {
                        return parse(exercise.id(), new String(in.readAllBytes(), StandardCharsets.UTF_8));
                    }
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        }
        return new Statement(exercise.id(), "");
    }

    /** Whether a statement in the name of a class lies beside it. */
    public static boolean isNamedAfter(Class<?> type) {
        return type.getResource(type.getSimpleName() + ".md") != null;
    }

    /** Where a text may lie in a jar, less its language and ending: in the interface's name, or in the common one. */
    public static List<String> stems(Exercise exercise, String common) {
        return Stream.of(exercise.api().getSimpleName(), common)
                .flatMap(name -> Stream.of(exercise.checks(), exercise.api())
                        .map(type -> type.getName().replaceFirst("[^.]*$", "").replace('.', '/') + name))
                .distinct()
                .toList();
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
