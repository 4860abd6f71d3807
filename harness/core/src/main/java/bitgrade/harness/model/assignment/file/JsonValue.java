package bitgrade.harness.model.assignment.file;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * A JSON value that knows its line, which Jackson's own tree forgets.
 *
 * @param key its name in the enclosing object, or empty
 * @param text its text, if it is neither an object nor a list
 * @param children its members or elements, duplicates included
 */
record JsonValue(String key, int line, JsonToken type, String text, List<JsonValue> children) {
    private static final JsonFactory LENIENT = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .build();

    static JsonValue parse(String text) throws IOException {
        try (JsonParser parser = LENIENT.createParser(text)) {
            if (parser.nextToken() == null) {
                throw new JsonParseException(parser, "The file is empty");
            }
            JsonValue root = read(parser);
            if (parser.nextToken() != null) {
                throw new JsonParseException(parser, "There is more text after the end");
            }
            return root;
        }
    }

    /** The value as an error message quotes it. */
    String shown() {
        return switch (type) {
            case START_OBJECT -> "an object";
            case START_ARRAY -> children.isEmpty() ? "an empty list" : "a list";
            case VALUE_STRING -> '"' + text + '"';
            default -> text;
        };
    }

    private static JsonValue read(JsonParser parser) throws IOException {
        int line = parser.currentTokenLocation().getLineNr();
        String key = "";
        if (parser.currentToken() == JsonToken.FIELD_NAME) {
            key = parser.getText();
            parser.nextToken();
        }
        JsonToken type = parser.currentToken();
        String text = parser.getText();
        List<JsonValue> children = new ArrayList<>();
        while (type.isStructStart() && !parser.nextToken().isStructEnd()) {
            children.add(read(parser));
        }
        return new JsonValue(key, line, type, text, children);
    }
}
