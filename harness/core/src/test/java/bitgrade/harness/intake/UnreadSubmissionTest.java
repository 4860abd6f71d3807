package bitgrade.harness.intake;

import static bitgrade.harness.intake.Fixtures.SOURCE;
import static bitgrade.harness.intake.Fixtures.paths;
import static bitgrade.harness.intake.Fixtures.write;
import static bitgrade.harness.intake.Fixtures.zip;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bitgrade.harness.intake.archive.ReadingLimits;
import bitgrade.harness.model.submission.Submission;
import bitgrade.harness.support.text.UserError;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnreadSubmissionTest {
    @TempDir
    Path folder;

    private static Submission read(Path path) {
        return UnreadSubmission.at(path).read(Locale.ENGLISH);
    }

    private static void assertRefused(Path path, String cause) {
        Submission submission = read(path);
        assertThat(submission.sources()).isEmpty();
        assertThat(submission.notes()).singleElement().asString().contains(cause);
    }

    @Test
    void readsAProjectWithoutItsClutterOrLibraries() throws IOException {
        for (String path :
                new String[] {"src/main/java/p/B.JAVA", "A.java", ".git/C.java", "._A.java", "bin/A.class"}) {
            write(folder.resolve("maven.v2").resolve(path), SOURCE);
        }
        write(folder.resolve("maven.v2/lib/other.jar"), zip(SOURCE, "Other.class"));

        Submission submission = read(folder.resolve("maven.v2/."));

        assertThat(submission.id()).isEqualTo("maven.v2");
        assertThat(paths(submission)).containsExactly("A.java", "src/main/java/p/B.JAVA");
        assertThat(submission.classes()).extracting(Submission.ClassFile::path).containsExactly("bin/A.class");
        assertThat(submission.notes()).isEmpty();
    }

    @Test
    void readsOneSourceFileInAnyEncoding() throws IOException {
        Submission submission = read(write(folder.resolve("One.java"), "// é\r\n".getBytes(StandardCharsets.UTF_16)));

        assertThat(submission.id()).isEqualTo("One");
        assertThat(submission.sources()).containsExactly(new Submission.Source("One.java", "// é\n"));
    }

    @Test
    void readsAZipAloneOrInAFolder() throws IOException {
        Path zip = write(folder.resolve("work.ZIP"), zip(SOURCE, "p\\B.java", "./A.java", "__MACOSX/p/B.java"));

        assertThat(paths(read(zip))).containsExactly("A.java", "p/B.java");
        assertThat(paths(read(folder))).containsExactly("A.java", "p/B.java");
    }

    @Test
    void keepsAnArchiveApartFromTheSourcesBesideIt() throws IOException {
        write(folder.resolve("work.zip"), zip(SOURCE, "A.java"));
        write(folder.resolve("A.java"), SOURCE);

        assertThat(paths(read(folder))).containsExactly("A.java", "work.zip!/A.java");
        assertThat(read(folder).unreadable()).isFalse();
    }

    @Test
    void followsNoLink() throws IOException {
        Path outside = write(folder.resolve("outside/A.java"), SOURCE);
        Path student = Files.createDirectory(folder.resolve("student"));
        Files.createSymbolicLink(student.resolve("A.java"), outside);
        Files.createSymbolicLink(student.resolve("src"), outside.getParent());

        assertThat(read(student).sources()).isEmpty();
        assertThat(read(student).notes()).hasSize(2).allMatch(note -> note.contains("link"));
    }

    @Test
    void namesWhyNothingCouldBeRead() throws IOException {
        byte[] zip = zip(SOURCE, "A.java");
        assertRefused(folder, "no .java or .class file");
        assertRefused(write(folder.resolve("photo.png"), new byte[9]), "not a kind of file");
        assertRefused(write(folder.resolve("cut.zip"), Arrays.copyOf(zip, zip.length / 2)), "cut off");
        assertRefused(write(folder.resolve("empty.jar"), new byte[0]), "cut off");
        assertThatThrownBy(() -> read(folder.resolve("absent")))
                .isInstanceOf(UserError.class)
                .hasMessageContaining("no such file");
    }

    @Test
    void damageToAnyByteGivesTheRightTextOrANote() throws IOException {
        byte[] zip = zip(SOURCE, "A.java");
        for (int i = 0; i < zip.length; i++) {
            byte[] damaged = zip.clone();
            damaged[i] ^= 0x41;
            Submission submission = read(write(folder.resolve("damaged.zip"), damaged));

            assertThat(submission.sources()).allMatch(source -> source.text().equals("class A {}"));
            assertThat(submission.sources().size() + submission.notes().size()).isOne();
        }
    }

    @Test
    void stopsAtTheLimits() throws IOException {
        String[] many = IntStream.range(0, 17).mapToObj(i -> i + ".class").toArray(String[]::new);
        assertRefused(
                write(folder.resolve("total.zip"), zip(new byte[ReadingLimits.FILE_BYTES], many)), "more than 128 MB");
        assertRefused(
                write(folder.resolve("one.zip"), zip(new byte[ReadingLimits.FILE_BYTES + 1], "A.java")), "than 8 MB");
        String[] crowd = IntStream.rangeClosed(0, ReadingLimits.ENTRIES)
                .mapToObj(i -> i + "/")
                .toArray(String[]::new);
        assertRefused(write(folder.resolve("crowd.zip"), zip(new byte[0], crowd)), "more than 50000 files");
        byte[] nested = zip(SOURCE, "A.java");
        for (int i = 0; i < ReadingLimits.NESTING; i++) {
            nested = zip(nested, "inner.zip");
        }
        assertRefused(write(folder.resolve("nested.zip"), nested), "only 5 deep");
    }
}
