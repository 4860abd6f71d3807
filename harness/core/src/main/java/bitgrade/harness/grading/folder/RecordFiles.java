package bitgrade.harness.grading.folder;

import bitgrade.harness.support.files.PlainFiles;
import bitgrade.harness.support.text.IoReasons;
import bitgrade.harness.support.text.UserError;
import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads and spells the JSON files that a run keeps for itself in the output folder. */
public final class RecordFiles {
    public static final String FOLDER = ".bitgrade";

    private static final JsonMapper MAPPER = JsonMapper.builder()
            .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
            .build();

    private RecordFiles() {}

    /** Empty if the record is missing or damaged. */
    public static <T> Optional<T> read(Path file, Class<T> type) {
        try {
            return PlainFiles.isPlain(file)
                    ? Optional.ofNullable(MAPPER.readValue(Files.readAllBytes(file), type))
                    : Optional.empty();
        } catch (JacksonException damaged) {
            return Optional.empty();
        } catch (IOException e) {
            throw cannotRead(file, e);
        }
    }

    public static byte[] bytes(Object record) {
        try {
            return MAPPER.writeValueAsBytes(record);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** What a folder holds, sorted; nothing if there is no such folder. */
    public static List<Path> list(Path folder) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        } catch (IOException e) {
            throw cannotRead(folder, e);
        }
    }

    static UserError cannotRead(Path path, IOException cause) {
        return new UserError("Cannot read " + path + ": " + IoReasons.of(cause) + ". Mend that, and run again.", cause);
    }
}
