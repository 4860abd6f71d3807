package bitgrade.harness.intake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.harness.model.submission.Origin;
import bitgrade.harness.model.submission.Submission;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/** Builds a download, and opens it in every form that an instructor may have it in. */
final class Downloads {
    private final Map<String, byte[]> files = new LinkedHashMap<>();

    record Student(
            Submission work,
            @Nullable Origin origin,
            @Nullable String submitted) {}

    record Opened(List<Student> students, List<String> notices) {
        List<String> ids() {
            return students.stream().map(student -> student.work().id()).toList();
        }

        List<Origin> origins() {
            return students.stream().map(Student::origin).toList();
        }
    }

    Downloads with(String name, byte[] content) {
        files.put(name, content);
        return this;
    }

    Downloads with(String name, String text) {
        return with(name, text.getBytes(UTF_8));
    }

    /** Files that hold the sample source. */
    Downloads work(String... names) {
        List.of(names).forEach(name -> with(name, Fixtures.SOURCE));
        return this;
    }

    /** Zipped or unpacked, and enclosed or not, it must give the same. */
    Opened inEveryForm(Path folder) throws IOException {
        Opened opened = open(zipped(folder.resolve("a.zip"), ""));
        assertThat(open(zipped(folder.resolve("b.zip"), "week 1/all/"))).isEqualTo(opened);
        assertThat(open(unpacked(folder.resolve("around/class")))).isEqualTo(opened);
        assertThat(open(folder.resolve("around"))).isEqualTo(opened);
        return opened;
    }

    Path zipped(Path file, String around) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, byte[]> entry : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(around + entry.getKey()));
                zip.write(entry.getValue());
            }
        }
        return file;
    }

    /** Through a URI, so that accents can be written under the C locale. */
    Path unpacked(Path folder) throws IOException {
        Files.createDirectories(folder);
        for (Map.Entry<String, byte[]> entry : files.entrySet()) {
            String name =
                    URLEncoder.encode(entry.getKey(), UTF_8).replace("+", "%20").replace("%2F", "/");
            Fixtures.write(Path.of(URI.create(folder.toUri() + name)), entry.getValue());
        }
        return folder;
    }

    static Opened open(Path path) {
        try (ClassDownload download = ClassDownload.open(path, List.of(), null)) {
            return new Opened(
                    download.submissions().stream()
                            .map(handin -> new Student(
                                    handin.read(Locale.ENGLISH),
                                    handin.handin().origin(),
                                    handin.handin().submitted()))
                            .toList(),
                    download.notices());
        }
    }
}
