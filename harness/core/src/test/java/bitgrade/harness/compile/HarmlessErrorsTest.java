package bitgrade.harness.compile;

import static bitgrade.harness.compile.Samples.adder;
import static bitgrade.harness.compile.Samples.compile;
import static bitgrade.harness.compile.Samples.found;
import static bitgrade.harness.compile.Samples.notCompiled;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.harness.compile.rounds.UncompiledMethod;
import bitgrade.harness.compile.sample.Adder;
import bitgrade.harness.model.assignment.CourseRules;
import bitgrade.harness.model.evidence.CompileError;
import bitgrade.harness.model.submission.Review;
import bitgrade.harness.model.submission.Submission;
import bitgrade.harness.support.files.TextDecoder;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HarmlessErrorsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "import javafx.util.Pair;",
                "import javafx.scene.*;",
                "import static org.junit.Assert.*; import org.junit.jupiter.api.Test;",
                "import com.sun.org.apache.xpath.internal.operations.Bool;",
                "import static java.lang.Math.nothing;",
                "import java.util.List; import java.awt.List;",
                "import java.util.SequencedSet;"
            })
    void anUnusedImportCostsNothing(String imports) {
        CompiledSubmission program = compile("Sum.java", imports + adder("Sum"));
        assertThat(found(program, Adder.class)).isEqualTo("Sum");
        assertThat(program.uncompiled()).isEmpty();
    }

    @Test
    void anImportThatIsUsedIsTheCauseAndAReasonForReview() {
        CompiledSubmission program =
                compile("Sum.java", "import javafx.util.Pair;\n" + adder("Sum", "Pair<Long, Long> p;"));
        CompileError first = notCompiled(program, Adder.class).errors().get(0);
        assertThat(first.message()).isEqualTo("package javafx.util does not exist");
        assertThat(program.doubts().get(first).kind()).isEqualTo(Review.Kind.MISSING_LIBRARY);
    }

    @Test
    void aSolutionMayHoldItsOwnTests() {
        CompiledSubmission program = compile(
                "Sum.java",
                "import org.junit.*; "
                        + adder("Sum", "@Test public void adds() { Assert.assertEquals(3, add(1, 2)); }"));
        assertThat(found(program, Adder.class)).isEqualTo("Sum");
        assertThat(program.uncompiled()).extracting(UncompiledMethod::name).containsExactly("adds");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            public static void main(String[] a) { StdOut.println(1); }               | main
            int f() { }                                                              | f
            int f() { int x; String s = 1; return y; }                               | f
            void f() { throw new java.io.IOException(); }                            | f
            static class B { B(int x) {} } class C extends B { final int n; C() { super(1); n = m; } } | new C
            class C { C() { m(); } }                                                 | new C
            record R(int x) { R { x = y; } }                                         | new R
            Object f() { return new Object() { public String toString() { return 1; } }; } | toString
            void f() { Runnable r = () -> g(); }                                     | f
            """)
    void anErrorInABodyCostsOnlyThatMethod(String member, String method) {
        CompiledSubmission program = compile("Sum.java", adder("Sum", "\n" + member));
        assertThat(found(program, Adder.class)).isEqualTo("Sum");
        assertThat(program.uncompiled()).singleElement().satisfies(broken -> {
            assertThat(broken.name()).isEqualTo(method);
            assertThat(broken.errors()).extracting(CompileError::line).containsOnly(2);
        });
    }

    @Test
    void manyMethodsMayFailAndABrokenHelperIsTheCauseOfThoseThatUseIt() {
        String many = IntStream.range(0, 30)
                .mapToObj(i -> "\nint f" + i + "() { return y; }")
                .collect(Collectors.joining());
        CompiledSubmission program = compile(
                "Sum.java",
                adder("Sum", many + "\nint g() { return Help.x; }"),
                "Help.java",
                "class Help { static int x = ; }");
        assertThat(program.uncompiled()).hasSize(31);
        assertThat(program.uncompiled().get(0).errors())
                .extracting(CompileError::file)
                .containsExactly("Sum.java");
        assertThat(program.uncompiled().get(30).errors())
                .extracting(CompileError::file)
                .containsExactly("Help.java");
    }

    @Test
    void mustCompileCostsTheWholeExercise() {
        SubmissionCompiler strict =
                new SubmissionCompiler(Samples.TARGET, new CourseRules(17, true, false), Samples.JAVAC, Locale.ENGLISH);
        Submission work = Samples.submission(List.of(), "Sum.java", adder("Sum", "int f() { return y; }"));
        assertThat(notCompiled(strict.compile(work), Adder.class).errors()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1250,długość",
        "windows-1251,счетчик",
        "GBK,计数",
        "windows-31j,表示",
        "x-MacRoman,größe",
        "IBM850,élève"
    })
    void oneCodePageIsFoundForAllTheFiles(Charset codePage, String name) {
        List<Submission.Source> sources = Stream.of(
                        Map.entry("Help.java", "class Help { static int " + name + "; }"),
                        Map.entry("Sum.java", adder("Sum", "int x = Help." + name + ";")))
                .map(file -> {
                    byte[] bytes = file.getValue().getBytes(codePage);
                    return new Submission.Source(
                            file.getKey(), TextDecoder.decode(bytes), new String(bytes, ISO_8859_1));
                })
                .toList();
        assertThat(found(compile(new Submission("sample", sources, List.of())), Adder.class))
                .isEqualTo("Sum");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            void f(java.util.List<Long> a) { a.addFirst(1L); }                         | 21
            class L extends java.util.ArrayList<Long> { long f() { return getLast(); } } | 21
            Object f(java.util.TreeMap<Long, Long> m) { return m.reversed(); }         | 21
            java.util.function.Function<java.util.List<?>, ?> f = java.util.List::getFirst; | 21
            int f(String s) { return s.indexOf("a", 1, 2); }                           | 21
            java.util.SequencedSet<Long> s;                                            | 21
            int f() { return Math.ceilDiv(3, 2); }                                     | 18
            Object f() { return java.math.BigDecimal.TWO; }                            | 19
            void f() { IO.println(1); }                                                | 25
            int f(Object o) { return switch (o) { case Long n -> 1; default -> 0; }; } | 21
            record P(int x) {} boolean f(Object o) { return o instanceof P(int x); }   | 21
            void f(int[] a) { for (int _ : a) {} }                                     | 22
            Sum() { int x = 1; super(); }                                              | 25
            void f(java.util.Set<Long> a) { a.addFirst(1L); }                          | 0
            """)
    void namesTheJavaThatCodeNeeds(String member, int release) {
        CompiledSubmission program =
                Java17.COMPILERS.compile(Samples.submission(List.of(), "Sum.java", adder("Sum", member)));
        String message = program.uncompiled().isEmpty()
                ? notCompiled(program, Adder.class).message()
                : program.uncompiled().get(0).message();
        if (release == 0) {
            assertThat(message).doesNotContain("needs Java");
        } else {
            assertThat(message).contains("It needs Java " + release + ", and the course uses Java 17.");
            assertThat(program.doubts().values()).extracting(Review::kind).contains(Review.Kind.NEWER_JAVA);
        }
    }

    private static final class Java17 {
        static final SubmissionCompiler COMPILERS = new SubmissionCompiler(
                Samples.TARGET, new CourseRules(17, false, false), Samples.JAVAC, Locale.ENGLISH);
    }
}
