package bitgrade.app;

import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.harness.model.result.Cause;
import bitgrade.harness.model.result.CheckResult;
import bitgrade.harness.model.result.StudentResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the tutorial of docs/guides/authors.md, with the files in its code blocks. */
class AuthoringIT {
    private static final Pattern FILE = Pattern.compile("(?s)`(structures/[\\w.]+)`:\n\n```\\w+\n(.*?)```");

    private static final String SORT = "public class MySort implements Sort { public int[] sorted(int[] v) {\n%s\n} }";
    private static final String RIGHT = "int[] a = v.clone(); java.util.Arrays.sort(a); return a;";
    private static final String BY_SET = """
            var set = new java.util.TreeSet<Integer>();
            for (int x : v) set.add(x);
            return set.stream().mapToInt(x -> x).toArray();""";
    private static final String QUADRATIC = """
            int[] a = v.clone();
            for (int i = 0; i < a.length; i++)
                for (int j = 0; j < i; j++) if (a[j] > a[i]) { int t = a[i]; a[i] = a[j]; a[j] = t; }
            return a;""";
    private static final String STACK = """
            public class IntStack {
                java.util.List<Integer> all = new java.util.ArrayList<>();
                public void push(int value) { all.add(value); }
                public int pop() { if (all.isEmpty()) throw new IllegalStateException(); return all.remove(%s); }
                public int size() { return all.size(); }
            }""";

    @TempDir
    Path folder;

    private List<MatchResult> files = List.of();

    @BeforeEach
    void writeTheTutorial() throws IOException {
        files = FILE.matcher(Files.readString(Bitgrade.ROOT.resolve("docs/guides/authors.md")))
                .results()
                .toList();
        for (MatchResult file : files) {
            write(file.group(1), file.group(2));
        }
    }

    @Test
    void takesUnderSixtyLinesBesideTheSolutions() {
        assertThat(files.stream()
                        .filter(file -> file.group(1).matches(".*(?<!Reference|IntStack)\\.java"))
                        .mapToLong(file -> file.group(2).lines().count())
                        .sum())
                .isBetween(1L, 59L);
    }

    @Test
    void gradesAClassAndMakesAKit() throws IOException, InterruptedException {
        handIn("class/right", RIGHT, "all.size() - 1");
        write("class/right/Sort.java", "public interface Sort { int[] stale(); }");
        handIn("class/slip", BY_SET, "all.size() - 1");
        handIn("class/quadratic", QUADRATIC, "all.size() - 1");
        handIn("class/queue", RIGHT, "0");
        Bitgrade bitgrade = new Bitgrade(folder);

        bitgrade.run("grade", "class", "--pack", "structures", "--out", "out").exits(0);

        assertThat(bitgrade.result("out/students/right").score()).isEqualTo(20);
        assertThat(lost(bitgrade.result("out/students/slip")))
                .anyMatch(check -> String.valueOf(check.hint()).startsWith("Equal values"));
        assertThat(lost(bitgrade.result("out/students/quadratic")))
                .extracting(CheckResult::cause)
                .containsExactly(Cause.GROWTH);
        assertThat(lost(bitgrade.result("out/students/queue")))
                .extracting(CheckResult::id)
                .contains("pop", "sequencesOfCalls")
                .doesNotContain("size");

        bitgrade.run("kit", "--pack", "structures", "--out", "kit").exits(0);

        assertThat(folder.resolve("kit/src/main/java/MySort.java")).content().contains("in rising order");
        try (ZipFile checker =
                new ZipFile(folder.resolve("kit/bitgrade-check.jar").toFile())) {
            assertThat(checker.stream().map(ZipEntry::getName))
                    .contains("Sort.class")
                    .noneMatch(name -> name.matches("(SortReference|IntStack\\.class|DropsRepeats).*"));
        }
        write("kit/src/main/java/MySort.java", SORT.formatted(BY_SET));
        Path java = Bitgrade.THIS_JDK.resolve("bin/java");
        Bitgrade.Run practice = Bitgrade.start(
                folder.resolve("kit"),
                Map.of(),
                List.of(java, "-XX:TieredStopAtLevel=1", "-jar", "bitgrade-check.jar", "check"));
        assertThat(practice.exits(1).out()).contains("Equal values must all stay");
        assertThat(bitgrade.result("kit/bitgrade-out").exercises()).allMatch(exercise -> exercise.ran());
    }

    private static List<CheckResult> lost(StudentResult result) {
        return result.exercises().stream()
                .flatMap(exercise -> exercise.checks().stream())
                .filter(check -> check.status() == CheckResult.Status.FAILED)
                .toList();
    }

    private void handIn(String student, String sort, String popped) throws IOException {
        write(student + "/MySort.java", SORT.formatted(sort));
        write(student + "/IntStack.java", STACK.formatted(popped));
    }

    private void write(String path, String text) throws IOException {
        Files.createDirectories(folder.resolve(path).getParent());
        Files.writeString(folder.resolve(path), text);
    }
}
