package bitgrade.harness.intake.platform;

import bitgrade.harness.model.submission.Origin.Person;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** Who made a Gradescope submission, and when. No object is built from the YAML, so an id keeps its leading zeros. */
record GradescopeEntry(List<Person> people, @Nullable String created) {
    /** Empty if the text is malformed or names no one. */
    static Optional<GradescopeEntry> read(String yaml) {
        try {
            Node entry = new Yaml(new SafeConstructor(new LoaderOptions())).compose(new StringReader(yaml));
            if (!(field(entry, "submitters") instanceof SequenceNode submitters)) {
                return Optional.empty();
            }
            List<Person> people =
                    submitters.getValue().stream().map(GradescopeEntry::person).toList();
            Node created = field(entry, "created_at");
            Node time = created instanceof MappingNode ? field(created, "utc") : created;
            return Optional.of(new GradescopeEntry(
                    people, text(time).flatMap(GradescopeEntry::iso).orElse(null)));
        } catch (YAMLException | IllegalArgumentException malformed) {
            return Optional.empty();
        }
    }

    private static Person person(Node node) {
        return new Person(
                text(field(node, "name")).orElse(""),
                text(field(node, "sid")).orElse(null),
                text(field(node, "email")).orElse(null));
    }

    /** Keys are Ruby's symbols, which start with a colon. */
    private static @Nullable Node field(@Nullable Node node, String name) {
        List<NodeTuple> fields = node instanceof MappingNode mapping ? mapping.getValue() : List.of();
        return fields.stream()
                .filter(field -> text(field.getKeyNode())
                        .filter(key -> key.equals(name) || key.equals(":" + name))
                        .isPresent())
                .map(NodeTuple::getValueNode)
                .findFirst()
                .orElse(null);
    }

    private static Optional<String> text(@Nullable Node node) {
        if (!(node instanceof ScalarNode scalar) || scalar.getTag().equals(Tag.NULL)) {
            return Optional.empty();
        }
        String text = scalar.getTag().getValue().endsWith("binary")
                ? new String(Base64.getMimeDecoder().decode(scalar.getValue()), StandardCharsets.UTF_8)
                : scalar.getValue();
        return Optional.of(text.strip()).filter(value -> !value.isEmpty());
    }

    /** Ruby writes {@code 2026-10-06 21:05:00.120000000 Z}. In YAML, a time without an offset is in UTC. */
    private static Optional<String> iso(String time) {
        String joined = time.replaceFirst(" ", "T")
                .replace(" ", "")
                .replace("UTC", "Z")
                .replaceFirst("([+-]\\d\\d)(\\d\\d)$", "$1:$2")
                .replaceFirst("(T[\\d:.]+)$", "$1Z");
        try {
            return Optional.of(OffsetDateTime.parse(joined).format(DateTimeFormatter.ISO_OFFSET_DATE_TIME));
        } catch (DateTimeParseException unknownForm) {
            return Optional.empty();
        }
    }
}
