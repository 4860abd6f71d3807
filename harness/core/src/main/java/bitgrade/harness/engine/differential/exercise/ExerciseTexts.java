package bitgrade.harness.engine.differential.exercise;

import static java.nio.charset.StandardCharsets.UTF_8;

import bitgrade.authoring.Exercise;
import bitgrade.harness.model.exercise.Statement;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the texts that lie beside an exercise's classes. */
public final class ExerciseTexts {
    private ExerciseTexts() {}

    /** The statement in the language asked for, or else in the author's. */
    public static Statement statement(Exercise exercise, Locale language) {
        for (String stem : stems(exercise, "statement")) {
            for (String ending : List.of("_" + language.getLanguage() + ".md", ".md")) {
                Optional<byte[]> text = read(exercise, stem + ending);
                if (text.isPresent()) {
                    return Statement.parse(exercise.id(), new String(text.get(), UTF_8));
                }
            }
        }
        return new Statement(exercise.id(), "");
    }

    /** Whether a statement in the name of a class lies beside it. */
    public static boolean hasStatementNamedAfter(Class<?> type) {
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

    public static Optional<byte[]> read(Exercise exercise, String path) {
        try (InputStream in = exercise.checks().getResourceAsStream("/" + path)) {
            return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
