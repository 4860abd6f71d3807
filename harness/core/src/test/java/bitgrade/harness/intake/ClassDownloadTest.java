package bitgrade.harness.intake;

import static bitgrade.harness.intake.Fixtures.SOURCE;
import static bitgrade.harness.intake.Fixtures.paths;
import static bitgrade.harness.intake.Fixtures.write;
import static bitgrade.harness.intake.Fixtures.zip;
import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.harness.intake.download.StudentIds;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClassDownloadTest {
    @TempDir
    Path folder;

    private static List<String> contents(Path path, Path... ownFiles) {
        try (ClassDownload download = ClassDownload.open(path, List.of(ownFiles), null)) {
            return download.submissions().stream()
                    .map(handin -> handin.id() + paths(handin.read(Locale.ENGLISH)))
                    .toList();
        }
    }

    @Test
    void eachEntryOfAFolderIsAStudent() throws IOException {
        write(folder.resolve("twin/A.java"), SOURCE);
        write(folder.resolve("twin.zip"), zip(SOURCE, "B.java"));
        write(folder.resolve("single.java"), SOURCE);
        write(folder.resolve("essay.pdf"), new byte[9]);
        write(folder.resolve(".DS_Store"), SOURCE);
        write(folder.resolve("out/grades.csv"), SOURCE);

        assertThat(contents(folder, folder.resolve("out")))
                .containsExactly("essay[]", "single[single.java]", "twin[A.java]", "twin.zip[B.java]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "class/", "week 1/"})
    void eachEntryOfAZipIsAStudent(String around) throws IOException {
        byte[] zip = zip(SOURCE, around + "first/src/A.java", around + "second/B.java", "__MACOSX/._first");

        assertThat(contents(write(folder.resolve("class.zip"), zip)))
                .containsExactly("first[src/A.java]", "second[B.java]");
    }

    @Test
    void aFolderWithNothingInItIsStillAStudent() throws IOException {
        byte[] zip = zip(new byte[0], "all/", "all/.DS_Store", "all/empty/", "all/hidden/.git/HEAD");

        assertThat(contents(write(folder.resolve("class.zip"), zip))).containsExactly("empty[]", "hidden[]");
    }

    @Test
    void aLoneProjectInAZipIsOneStudent() throws IOException {
        assertThat(contents(write(folder.resolve("class.zip"), zip(SOURCE, "lone/A.java", "lone/B.java"))))
                .containsExactly("lone[A.java, B.java]");
    }

    @Test
    void idsAreSafeAndDistinctWhateverTheCase() {
        List<StudentIds.Name> names = Stream.of("a:b", "A?b", "a_b-2", "..", "nul", "x\033\n", "y".repeat(300))
                .map(name -> new StudentIds.Name(name, true))
                .toList();

        assertThat(StudentIds.of(names)).containsExactly("a_b", "A_b-3", "a_b-2", "__", "nul_", "x__", "y".repeat(240));
    }
}
