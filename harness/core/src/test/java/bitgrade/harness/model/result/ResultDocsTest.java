package bitgrade.harness.model.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ResultDocsTest {
    private final Set<Class<?>> seen = new HashSet<>();
    private final Set<String> words = new TreeSet<>();

    @Test
    void theDocsNameEveryFieldAndValueOfResultJsonAndNoOther() throws IOException {
        String page = Files.readString(Path.of("../../docs/reference/results.md"));
        String section = page.substring(page.indexOf("## result.json"), page.indexOf("## junit.xml"));
        Set<String> documented = new TreeSet<>();
        Pattern.compile("`([^`]+)`").matcher(section).results().forEach(match -> documented.add(match.group(1)));

        collect(StudentResult.class);

        assertThat(words).contains("format", "not-rejected", "cells");
        assertThat(documented).containsExactlyInAnyOrderElementsOf(words);
    }

    private void collect(Type type) {
        if (type instanceof ParameterizedType list) {
            collect(list.getActualTypeArguments()[0]);
        } else if (type instanceof Class<?> plain && seen.add(plain)) {
            if (plain.isEnum()) {
                for (Object value : plain.getEnumConstants()) {
                    words.add(((Enum<?>) value).name().toLowerCase(Locale.ROOT).replace('_', '-'));
                }
            } else if (plain.isRecord()) {
                for (RecordComponent field : plain.getRecordComponents()) {
                    words.add(field.getName());
                    collect(field.getGenericType());
                }
            }
        }
    }
}
