package bitgrade.harness.packaging.bundle;

import bitgrade.harness.model.assignment.Assignment;
import bitgrade.harness.support.text.Resources;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** The bytes of the scripts and JSON files that services read. */
final class ServiceFiles {
    private ServiceFiles() {}

    static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    static byte[] of(JsonNode json) {
        try {
            return new JsonMapper().writerWithDefaultPrettyPrinter().writeValueAsBytes(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A script that lies beside this class, with the language and the JDK filled in. */
    static byte[] script(String name, Assignment assignment, Locale language) {
        return Resources.beside(ServiceFiles.class, name)
                .replace("@JDK@", String.valueOf(assignment.rules().jdkToInstall()))
                .replace("@LANGUAGE@", language.toLanguageTag())
                .getBytes(StandardCharsets.UTF_8);
    }
}
