package bitgrade.harness.model.assignment.file;

import bitgrade.harness.model.assignment.Assignment;
import bitgrade.harness.model.assignment.Assignment.Task;
import bitgrade.harness.model.assignment.CourseRules;
import bitgrade.harness.model.assignment.DeadlinePolicy;
import bitgrade.harness.model.exercise.Catalogue;
import bitgrade.harness.support.files.TextDecoder;
import bitgrade.harness.support.text.IoReasons;
import bitgrade.harness.support.text.UserError;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads an assignment from its JSON file. */
final class AssignmentFile {
    private static final List<String> KEYS = List.of(
            "format",
            "name",
            "seed",
            "exercises",
            "java",
            "mustCompile",
            "runDisabled",
            "deadline",
            "timeZone",
            "late",
            "extensions",
            "adjustments");
    private static final int MOST_BYTES = 4 << 20;

    private final Path file;
    private final FileErrors errors;

    AssignmentFile(Path file) {
        this.file = file;
        this.errors = new FileErrors(file.toString());
    }

    /** Its mistakes are told when the whole is read. */
    CourseRules rules() {
        return rules(errors.members(root(), KEYS));
    }

    Assignment read(Catalogue catalogue) {
        JsonValue root = root();
        Map<String, JsonValue> members = errors.members(root, KEYS);
        JsonValue format = members.get("format");
        if (format != null) {
            errors.number(format, "1, the only format that this bitgrade reads", BigDecimal.ONE::equals);
        }
        String name = Optional.ofNullable(members.get("name"))
                .flatMap(value -> errors.text(value, "a name"))
                .orElse(String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", ""));
        long seed = Optional.ofNullable(members.get("seed"))
                .flatMap(value -> errors.number(value, "a whole number that fits 64 bits", AssignmentFile::isLong))
                .map(BigDecimal::longValue)
                .orElse(Assignment.DEFAULT_SEED);
        List<Task> tasks = tasks(root, members.get("exercises"), catalogue);
        DeadlinePolicy policy = new PolicyReader(members, errors).read();
        CourseRules rules = rules(members);
        if (errors.any()) {
            throw errors.error();
        }
        return new Assignment(name, seed, tasks, policy, rules);
    }

    private JsonValue root() {
        JsonValue root = parse();
        if (root.type() != JsonToken.START_OBJECT) {
            errors.expected(root, "an object such as {\"format\": 1, \"exercises\": [...]}");
            throw errors.error();
        }
        return root;
    }

    private CourseRules rules(Map<String, JsonValue> members) {
        Predicate<String> isSet = key ->
                Optional.ofNullable(members.get(key)).flatMap(errors::flag).orElse(false);
        return new CourseRules(
                Optional.ofNullable(members.get("java")).flatMap(this::release).orElse(CourseRules.DEFAULT.release()),
                isSet.test("mustCompile"),
                isSet.test("runDisabled"));
    }

    private Optional<Integer> release(JsonValue value) {
        if (value.text().matches("\\d\\d") && Integer.parseInt(value.text()) >= CourseRules.OLDEST_RELEASE) {
            return Optional.of(Integer.parseInt(value.text()));
        }
        errors.expected(
                value,
                "a Java release from " + CourseRules.OLDEST_RELEASE + " up (older code compiles as "
                        + CourseRules.OLDEST_RELEASE + ")");
        return Optional.empty();
    }

    private List<Task> tasks(JsonValue root, @Nullable JsonValue list, Catalogue catalogue) {
        if (list == null && !catalogue.own().isEmpty()) {
            return Assignment.of(catalogue.own()).tasks();
        }
        if (list == null) {
            errors.add(root.line(), "\"exercises\" is missing. Add a list of ids that \"bitgrade list\" shows.");
            return List.of();
        }
        if (list.type() != JsonToken.START_ARRAY || list.children().isEmpty()) {
            errors.expected(list, "a list of one exercise or more");
            return List.of();
        }
        return list.children().stream()
                .map(new TaskReader(catalogue, errors)::read)
                .flatMap(Optional::stream)
                .toList();
    }

    private JsonValue parse() {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES) {
                throw new UserError(file + " is too large to be an assignment file. Check the path.");
            }
            return JsonValue.parse(TextDecoder.decode(bytes));
        } catch (JsonProcessingException e) {
            // The rest of Jackson's message is about its own settings.
            String cause = e.getOriginalMessage().replaceFirst("(?s)( \\([^(]*\\[Source|: enable `).*", "");
            errors.add(
                    e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNr()),
                    "This is not valid JSON. " + cause + ".");
            throw errors.error();
        } catch (IOException e) {
            throw new UserError("Cannot read the assignment file " + file + ": " + IoReasons.of(e) + ".", e);
        }
    }

    private static boolean isLong(BigDecimal number) {
        return number.scale() <= 0 && number.toBigInteger().bitLength() < Long.SIZE;
    }
}
