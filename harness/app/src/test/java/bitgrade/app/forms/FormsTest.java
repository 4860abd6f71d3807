package bitgrade.app.forms;

import static bitgrade.app.forms.Packs.compressed;
import static bitgrade.app.forms.Packs.sevenZ;
import static bitgrade.app.forms.Packs.tar;
import static bitgrade.app.forms.Packs.zip;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.harness.compile.CompileTarget;
import bitgrade.harness.compile.SubmissionCompiler;
import bitgrade.harness.compile.javac.JavacPool;
import bitgrade.harness.engine.Engine;
import bitgrade.harness.engine.loading.EngineLoader;
import bitgrade.harness.grading.Grader;
import bitgrade.harness.grading.GraderSettings;
import bitgrade.harness.intake.UnreadSubmission;
import bitgrade.harness.model.assignment.Assignment;
import bitgrade.harness.model.assignment.CourseRules;
import bitgrade.harness.model.result.CheckResult;
import bitgrade.harness.model.result.StudentResult;
import bitgrade.harness.model.submission.Submission;
import bitgrade.harness.sandbox.walls.SandboxMode;
import bitgrade.harness.sandbox.walls.WallSettings;
import bitgrade.harness.support.classfile.ClassFiles;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The same work, handed in as students do. Each form mixes several habits, as each costs a process. */
class FormsTest {
    private static final Engine ENGINE = EngineLoader.builtIn();
    private static final String MTF = """
            import bitgrade.api.*; import java.util.*; // déjà vu
            public class Mtf implements MoveToFront {
                public int[] encode(int[] values) { return Helper.code(values, true); }
                public int[] decode(int[] positions) { return Helper.code(positions, false); }
            }
            """;
    private static final String HELPER = """
            import java.util.*;
            class Helper {
                static int[] code(int[] in, boolean encodes) {
                    if ('é' != 233 || "\u00a0".charAt(0) != 160) throw new Error("misread");
                    List<Integer> list = new ArrayList<>();
                    int[] out = new int[in.length];
                    for (int i = 0; i < in.length; i++) {
                        while (list.size() <= in[i]) list.add(list.size());
                        int position = encodes ? list.indexOf(in[i]) : in[i];
                        list.add(0, list.remove(position));
                        out[i] = encodes ? position : list.get(0);
                    }
                    return out;
                }
            }
            """;
    private static final String WRONG = MTF.replace("true", "false");
    private static final Object[] CLEAN = {"Mtf.java", MTF, "Helper.java", HELPER};
    private static final String COUNTER = """
            import bitgrade.api.*; import java.util.*;
            public class Mtf implements Occurrences {
                public int[] occurrences(byte[] text) { return Helper.count(text); }
                public List<Count> nonzero(int[] counts) {
                    return java.util.stream.IntStream.range(0, counts.length).filter(s -> counts[s] > 0)
                            .mapToObj(s -> new Count(s, counts[s])).toList();
                }
            }
            class Helper { static int[] count(byte[] t) { int[] n = new int[256]; for (byte b : t) n[b & 255]++; return n; } }
            """;

    @TempDir
    Path folder;

    private Submission form(String name, Object... files) throws IOException {
        for (Map.Entry<String, byte[]> file : Packs.files(files).entrySet()) {
            Path path = folder.resolve(name).resolve(file.getKey());
            Files.createDirectories(path.getParent());
            Files.write(path, file.getValue());
        }
        return UnreadSubmission.at(folder.resolve(name)).read(Locale.ENGLISH);
    }

    private List<Submission> archives() throws IOException {
        return List.of(
                form("clean", CLEAN),
                form(
                        "zip in a zip from a Mac",
                        "a.ZIP",
                        zip(
                                "work/inner.zip",
                                zip(
                                        "work/Mtf.java",
                                        MTF,
                                        "work/Helper.java",
                                        HELPER,
                                        "__MACOSX/work/Mtf.java",
                                        WRONG,
                                        "work/._Mtf.java",
                                        WRONG),
                                "report.pdf",
                                "%PDF-1.7")),
                form(
                        "every archive, under any name",
                        "work",
                        sevenZ(
                                "",
                                "a.tgz",
                                compressed(
                                        "gz",
                                        tar(
                                                "./b.zip",
                                                compressed(
                                                        "xz",
                                                        tar(
                                                                "Mtf.java",
                                                                MTF,
                                                                "c.tar.bz2",
                                                                compressed("bzip2", tar("Helper.java", HELPER)))))))),
                form(
                        "CP437 and backslashes",
                        "a.zip",
                        Packs.zipWithNamesIn(
                                Charset.forName("IBM437"),
                                "devoir été\\src\\Mtf.JAVA",
                                MTF,
                                "devoir été\\src\\Helper.Java",
                                HELPER)));
    }

    private List<Submission> projects() throws IOException {
        byte[] stale = staleClass();
        byte[] library = zip("other/Library.class", "no class");
        return List.of(
                form(
                        "project",
                        "src/Mtf.java",
                        MTF,
                        "src/Helper.java",
                        HELPER,
                        "src/MODULE-INFO.JAVA",
                        "module m { requires absent; }",
                        "target/classes/Mtf.class",
                        stale,
                        "bin/Mtf.class",
                        stale,
                        "work.jar",
                        zip("Mtf.class", stale),
                        "lib/big.jar",
                        "PK",
                        "junit.jar",
                        library,
                        "bitgrade-check.jar",
                        "PK",
                        "bitgrade-out/sources/x/Mtf.java",
                        WRONG,
                        "report.docx",
                        zip("[Content_Types].xml", "")),
                form(
                        "backups",
                        "Mtf.java",
                        MTF,
                        "Helper.java",
                        HELPER,
                        "Mtf (1).java",
                        WRONG,
                        "Mtf.java~",
                        WRONG,
                        "Mtf.java.bak",
                        WRONG,
                        "old/First.java",
                        WRONG.replace("Mtf", "First"),
                        "work.tar",
                        tar("Mtf.java", WRONG)));
    }

    private List<Submission> oddSources() throws IOException {
        return List.of(
                form(
                        "names and packages that do not match",
                        "a/Answer.java.txt",
                        "package b.c; " + MTF,
                        "tool",
                        "package b.c; " + HELPER),
                form(
                        "UTF-16",
                        "Mtf.java",
                        MTF.getBytes(UTF_16LE),
                        "Helper.java",
                        HELPER.replace("\n", "\r\n").getBytes(UTF_16)),
                form(
                        "Windows and the web",
                        "Mtf.java",
                        "\uFEFF" + MTF.replace(" ", "\u00a0").replace("{", "{\u200b") + "\u001a\r\n",
                        "Helper.java",
                        HELPER.replace("\n", "\r\n").getBytes(Charset.forName("windows-1252"))),
                form(
                        "two archives and a stray source",
                        "1.zip",
                        zip("Mtf.java", MTF),
                        "2.7z",
                        sevenZ("", "Helper.java", HELPER),
                        "Hello.java",
                        "class Hello {}"));
    }

    private static byte[] staleClass() {
        Submission old = new Submission(
                "old",
                List.of(new Submission.Source("Mtf.java", WRONG), new Submission.Source("Helper.java", HELPER)),
                List.of());
        CompileTarget target = new CompileTarget(ClassFiles.closure(List.of(bitgrade.api.MoveToFront.class)), Map.of());
        try (JavacPool javac = JavacPool.cold()) {
            return new SubmissionCompiler(target, CourseRules.DEFAULT, javac, Locale.ENGLISH)
                    .compile(old)
                    .classes()
                    .get("Mtf");
        }
    }

    @Test
    void everyFormScoresAsTheCleanOne() throws IOException {
        Submission sameNames =
                form("same names", "ex1/Mtf.java", COUNTER, "ex2/Mtf.java", MTF, "ex2/Helper.java", HELPER);
        List<Assignment.Task> tasks = Stream.of("occurrences", "mtf")
                .map(id -> Assignment.Task.of(ENGINE.catalogue().exercise(id).orElseThrow()))
                .toList();
        Map<String, StudentResult> results;
        try (Grader grader = new Grader(
                ENGINE,
                new Assignment("forms", 1, tasks),
                GraderSettings.of(WallSettings.of(SandboxMode.OFF), Locale.ENGLISH, notice -> {})
                        .withJobs(2))) {
            results = Stream.of(archives(), projects(), oddSources(), List.of(sameNames))
                    .flatMap(List::stream)
                    .toList()
                    .parallelStream()
                    .collect(Collectors.toMap(Submission::id, grader::grade));
        }

        List<CheckResult.Status> clean = verdicts(results.get("clean"), 1);
        assertThat(clean).contains(CheckResult.Status.PASSED);
        assertThat(results).allSatisfy((name, result) -> {
            assertThat(verdicts(result, 1)).as("%s: %s", name, result.notes()).isEqualTo(clean);
            assertThat(result.unreadable()).as("%s: %s", name, result.notes()).isFalse();
        });
        assertThat(verdicts(results.get("same names"), 0)).containsOnly(CheckResult.Status.PASSED);
    }

    private static List<CheckResult.Status> verdicts(StudentResult result, int exercise) {
        return result.exercises().get(exercise).checks().stream()
                .map(CheckResult::status)
                .toList();
    }
}
