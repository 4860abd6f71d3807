package bitgrade.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.harness.model.result.Cause;
import bitgrade.harness.model.result.CheckResult;
import bitgrade.harness.model.result.ExerciseResult;
import bitgrade.harness.model.result.StudentResult;
import bitgrade.harness.output.advice.Advice;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Right solutions in the forms that students really hand them in. */
class HandedInIT {
    private static final String RIGHT = """
            import bitgrade.api.MoveToFront;
            import java.util.*;
            public class Mtf implements MoveToFront {
                public int[] encode(int[] values) { return code(values, true); }
                public int[] decode(int[] positions) { /*DECODE*/ return code(positions, false); }
                int[] code(int[] given, boolean encode) {
                    List<Integer> order = new ArrayList<>();
                    int[] coded = new int[given.length];
                    for (int i = 0; i < given.length; i++) {
                        while (order.size() <= given[i]) order.add(order.size());
                        int place = encode ? order.indexOf(given[i]) : given[i];
                        order.add(0, order.remove(place));
                        coded[i] = encode ? place : order.get(0);
                    }
                    return coded;
                }
                /*MEMBER*/
            }
            """;
    private static final String WRONG = RIGHT.replace("order.add(0,", "order.add(place,");

    @TempDir
    Path folder;

    private Bitgrade bitgrade;

    @BeforeEach
    void install() throws IOException {
        bitgrade = new Bitgrade(folder);
        Files.writeString(folder.resolve("week.json"), """
                {"java": 17, "exercises": ["mtf"], "timeZone": "Europe/Paris", "deadline": "2026-10-06 23:59",
                 "late": {"percent": 10, "per": "day"}}""");
    }

    @Test
    void theMeantCopyIsGradedAndTheInstructorIsTold() throws Exception {
        for (String pair : List.of("numbers/v1 numbers/v2", "french/ancien french/src", "words/draft words/final")) {
            handIn(pair.split(" ")[0] + "/Mtf.java", WRONG);
            handIn(pair.split(" ")[1] + "/Mtf.java", RIGHT);
        }
        handIn("zips/hw_v1.zip", zip(WRONG, 2026));
        handIn("zips/hw_v2.zip", zip(RIGHT, 2026));
        handIn("times/a.zip", zip(WRONG, 2025));
        handIn("times/b.zip", zip(RIGHT, 2026));
        String said = grade().out();
        for (String id : List.of("numbers", "french", "words", "zips", "times")) {
            assertResult(id, 10, "differing-copies");
            assertThat(said).contains(id + ": differing-copies");
            assertThat(Files.readString(folder.resolve("out/grades.csv"))).contains(id + ",10,10,10,differing-copies");
        }
        assertThat(folder.resolve("out/index.html"))
                .content(UTF_8)
                .contains("The one in v2/Mtf.java was used")
                .doesNotContain("Nobody");
    }

    @Test
    void importsQuotesCodePagesAndALeftoverMainCostNothing() throws Exception {
        handIn("javafx/Mtf.java", "import javafx.util.Pair;" + RIGHT);
        handIn("sun/Mtf.java", "import com.sun.org.apache.xpath.internal.operations.Bool;" + RIGHT);
        handIn("junit/Mtf.java", "import static org.junit.Assert.*;" + RIGHT.replace("/*DECODE*/", "Util.none();"));
        handIn("junit/Util.java", "import org.junit.Assert; class Util { static void none() {} }");
        handIn("curly/Mtf.java", with("String s = “no values”; int n = 2 – 1;"));
        handIn(
                "main/Mtf.java",
                "import a.b.StdOut;" + with("public static void main(String[] a) { StdOut.println(); }"));
        handIn("cp1250/Mtf.java", with("int długość;").getBytes("windows-1250"));
        handIn("cp1251/Mtf.java", with("int счетчик;").getBytes("windows-1251"));
        handIn("gbk/Mtf.java", with("char c = '中';").getBytes("GBK"));
        handIn("sjis/Mtf.java", with("String s = \"変換表\";").getBytes("windows-31j"));
        grade();
        for (String id : List.of("javafx", "sun", "junit", "curly", "main", "cp1250", "cp1251", "gbk", "sjis")) {
            assertResult(id, 10);
        }
        assertThat(result("curly").notes()).singleElement().asString().contains("curly quotes");
    }

    @ParameterizedTest
    @MethodSource("bitgrade.app.Bitgrade#jdks")
    void aNewerJavaIsNamedAndCostsTheSameOnEveryJdk(Path jdk) throws Exception {
        Files.delete(bitgrade.jar());
        bitgrade = new Bitgrade(folder, jdk);
        handIn("method/Mtf.java", RIGHT.replace("/*DECODE*/", "new ArrayList<Long>().addFirst(1L);"));
        handIn(
                "caught/Mtf.java",
                with("void f() { g(); }").replace("/*DECODE*/", "try { f(); } catch (Throwable t) { }"));
        handIn("underscore/Mtf.java", RIGHT.replace("/*DECODE*/", "for (int _ : positions) { }"));
        handIn("module/Mtf.java", "import module java.base;\n" + RIGHT);
        grade();
        assertResult("underscore", 0, "newer-java");
        assertResult("module", 0, "newer-java");
        assertThat(result("module").exercises().get(0).message())
                .contains("needs Java 25, and the course uses Java 17");
        assertResult("method", result("caught").score(), "newer-java");
        assertThat(result("method").score()).isBetween(3.0, 6.0);
        assertThat(result("method").exercises().get(0).checks())
                .filteredOn(check -> check.status() == CheckResult.Status.FAILED)
                .hasSize(2)
                .allSatisfy(check -> {
                    assertThat(check.cause()).isEqualTo(Cause.NOT_COMPILED);
                    assertThat(check.message())
                            .containsSubsequence("decode", "needs Java 21", "Mtf.java:5: cannot find symbol");
                });
    }

    @Test
    void canvasGoesByItsNumbersAndUploadsOneColumn() throws Exception {
        handIn("onesample_5101_880100_Mtf.java", WRONG);
        handIn("onesample_5101_880200_Mtf (1).java", RIGHT);
        handIn("twosample_5102_880101_Mtf-1.java", WRONG);
        handIn("twosample_5102_880201_Mtf-1-1.java", RIGHT);
        handIn("pasted_5103_text.html", "<p>" + RIGHT.replace("<", "&lt;").replace("\n", "<br>") + "</p>");
        Files.writeString(
                folder.resolve("book.csv"),
                "Student,ID,Section,Essay (7300),Week 1 (7310)\nPoints Possible,,,10.00,20.00\nOne,5101,A,,\n");
        grade("--roster", "book.csv", "--roster-column", "7310");
        assertResult("onesample_5101", 10, "differing-copies");
        assertResult("twosample_5102", 10, "differing-copies");
        assertResult("pasted_5103", 10);
        assertThat(folder.resolve("out/canvas-grades.csv"))
                .hasContent("Student,ID,Section,Week 1 (7310)\nPoints Possible,,,20.00\nOne,5101,A,20.00");
    }

    @Test
    void brightspaceKeepsWhatOnlyAnEarlierUploadHolds() throws Exception {
        handIn("601-93 - Sample One- Oct 6, 2026 905 PM - Mtf.java", RIGHT);
        handIn(
                "601-93 - Sample One- Oct 6, 2026 907 PM - Weighing.java",
                Files.readString(Bitgrade.SAMPLES.resolve("looping/Weighing.java")));
        handIn("602-93 - Sample Two - Oct 5, 2026 1105 AM - work.zip", zip(WRONG, 2026));
        handIn("602-93 - Sample Two - Oct 5, 2026 105 PM - work.zip", zip(RIGHT, 2025));
        bitgrade.run("grade", "class", "--only", "mtf,cost", "--out", "out").exits(0);
        assertResult("Sample-One_601", 20, "several-attempts");
        assertThat(result("Sample-One_601").notes())
                .singleElement()
                .asString()
                .contains("earlier attempt holds Mtf.java");
        assertResult("Sample-Two_602", 10);
    }

    @Test
    void moodlesOnlineTextDueDatesAndDraftsInGerman() throws Exception {
        handIn(
                "Sample One_41_assignsubmission_onlinetext/onlinetext.html",
                "<body><pre>" + RIGHT.replace("<", "&lt;") + "</pre>");
        handIn("Sample Two_42_assignsubmission_file/Mtf.java", RIGHT);
        Files.writeString(folder.resolve("sheet.csv"), """
                ID;Status;Fälligkeitsdatum;Bewertung;Bestwertung;Zuletzt geändert (Abgabe)
                Teilnehmer/in41;Zur Bewertung abgegeben;Dienstag, 13. Oktober 2026, 23:59;;20,00;Montag, 12. Oktober 2026, 21:05
                Teilnehmer/in42;Entwurf (nicht abgegeben);Dienstag, 6. Oktober 2026, 23:59;;20,00;Montag, 5. Oktober 2026, 21:05
                """);
        grade("--roster", "sheet.csv");
        assertResult("Sample-One_41", 10);
        assertResult("Sample-Two_42", 10, "draft");
        assertThat(folder.resolve("out/moodle-grades.csv")).content(UTF_8).contains(";20,00;20,00;Montag, 12.");
    }

    @Test
    void aHelperIsNoExerciseAndAZeroIsNeverSilent() throws Exception {
        handIn("helper/Stream.java", """
                public class Stream implements bitgrade.api.RansStream {
                    public Coded encode(int[] word, int[] q, int k) { return new Coded(Coder.encode(), ""); }
                    public int[] decode(Coded coded, int length, int[] q, int k) { return Coder.decode(); }
                }
                class Coder { static long encode() { return 1; } static int[] decode() { return new int[0]; } }""");
        handIn("forgot/Mtf.java", RIGHT.replace("implements MoveToFront", ""));
        bitgrade.run("grade", "class", "--only", "mtf,rans-stream", "--out", "out")
                .exits(0);
        assertThat(Advice.on(result("helper")).unstarted())
                .extracting(ExerciseResult::id)
                .containsExactly("mtf");
        assertResult("forgot", 0, "no-solution");
        assertThat(result("forgot").review().get(0).exercises()).containsExactly("mtf");
    }

    private static String with(String member) {
        return RIGHT.replace("/*MEMBER*/", member);
    }

    private static byte[] zip(String source, int year) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            ZipEntry entry = new ZipEntry("Mtf.java");
            entry.setTimeLocal(LocalDateTime.of(year, 1, 1, 0, 0));
            zip.putNextEntry(entry);
            zip.write(source.getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }

    private void handIn(String path, String text) throws IOException {
        handIn(path, text.getBytes(UTF_8));
    }

    private void handIn(String path, byte[] bytes) throws IOException {
        Path file = folder.resolve("class").resolve(path);
        Files.createDirectories(file.getParent());
        Files.write(file, bytes);
    }

    private Bitgrade.Run grade(String... flags) throws Exception {
        Stream<String> words = Stream.of("grade", "class", "--assignment", "week.json", "--out", "out");
        return bitgrade.run(Stream.concat(words, Stream.of(flags)).toArray()).exits(0);
    }

    private StudentResult result(String id) throws IOException {
        return bitgrade.result("out/students/" + id);
    }

    private void assertResult(String id, double score, String... review) throws IOException {
        assertThat(result(id).score()).as(id).isEqualTo(score);
        assertThat(result(id).reviewWords()).as(id).containsExactly(review);
    }
}
