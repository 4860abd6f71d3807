package bitgrade.harness.model.result;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.EnumNamingStrategies;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** The text of result.json, laid out the same on every machine. */
public final class ResultJson {
    private static final DefaultIndenter INDENT = new DefaultIndenter("  ", "\n");
    private static final JsonMapper MAPPER = JsonMapper.builder()
            .enumNamingStrategy(EnumNamingStrategies.KEBAB_CASE)
            .defaultPropertyInclusion(
                    JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.NON_NULL))
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .defaultPrettyPrinter(new DefaultPrettyPrinter(Separators.createDefaultInstance()
                            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                            .withArrayEmptySeparator(""))
                    .withObjectIndenter(INDENT)
                    .withArrayIndenter(INDENT))
            .build();

    private final ObjectWriter writer = MAPPER.writerFor(StudentResult.class).withDefaultPrettyPrinter();

    public String write(StudentResult result) {
        try {
            // Only Jackson's byte writer escapes surrogates, and a lone one has no UTF-8 form.
            byte[] json = writer.writeValueAsBytes(result);
            return new String(json, StandardCharsets.UTF_8) + "\n";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static StudentResult read(String json) throws IOException {
        JsonNode tree = MAPPER.readTree(json);
        if (tree.path("environment").path("practice").asBoolean()) {
            tree.path("exercises").forEach(exercise -> exercise.path("checks").forEach(ResultJson::markIfLeftForFinal));
        }
        return MAPPER.readerFor(StudentResult.class).readValue(tree);
    }

    /** The first kits did not state it, and wrote a skipped check that was worth nothing and blamed no method. */
    private static void markIfLeftForFinal(JsonNode check) {
        if (check instanceof ObjectNode fields
                && check.path("status").asText().equals("skipped")
                && check.path("maxScore").asDouble() == 0
                && check.has("message")
                && !check.has("method")) {
            fields.put("leftForFinal", true);
        }
    }
}
