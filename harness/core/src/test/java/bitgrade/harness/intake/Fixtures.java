package bitgrade.harness.intake;

import bitgrade.harness.model.submission.Submission;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Makes the files that students hand in. */
final class Fixtures {
    static final byte[] SOURCE = "class A {}".getBytes(StandardCharsets.UTF_8);

    private Fixtures() {}

    /** A zip in which every named entry has the same content. */
    static byte[] zip(byte[] content, String... names) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(1);
            for (String name : names) {
                zip.putNextEntry(new ZipEntry(name));
                zip.write(content);
            }
        }
        return bytes.toByteArray();
    }

    static Path write(Path file, byte[] content) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.write(file, content);
    }

    static List<String> paths(Submission submission) {
        return submission.sources().stream().map(Submission.Source::path).toList();
    }
}
