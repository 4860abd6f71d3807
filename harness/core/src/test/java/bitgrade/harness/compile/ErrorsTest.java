package bitgrade.harness.compile;

import static bitgrade.harness.compile.Samples.ADDS;
import static bitgrade.harness.compile.Samples.IMPORT;
import static bitgrade.harness.compile.Samples.adder;
import static bitgrade.harness.compile.Samples.compile;
import static bitgrade.harness.compile.Samples.found;
import static bitgrade.harness.compile.Samples.namer;
import static bitgrade.harness.compile.Samples.notCompiled;
import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.harness.compile.sample.Adder;
import bitgrade.harness.compile.sample.Namer;
import bitgrade.harness.compile.solution.SolutionLookup;
import bitgrade.harness.model.evidence.CompileError;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ErrorsTest {
    @Test
    void aBrokenFileCostsOnlyItsExercise() {
        CompiledSubmission program =
                compile("src/Sum.java", adder("Sum", "\r\n\tint x = y;\r\n"), "N.java", namer("N", ""));
        assertThat(found(program, Namer.class)).isEqualTo("N");
        assertThat(notCompiled(program, Adder.class).errors())
                .containsExactly(new CompileError(
                        "src/Sum.java",
                        2,
                        10,
                        "cannot find symbol\n  symbol:   variable y\n  location: class Sum",
                        "\tint x = y;"));
        assertThat(program.notes()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "public class Sum implement Adder { }",
                "public Class Sum implements Adder { }",
                "public class Sum implements Adder { /* never closed",
                "} public class Sum implements Adder {",
                "public class Sum extends Adder { }",
                "class Outer { static class Sum implements Adder { int x = ; } }"
            })
    void knowsWhichExerciseABrokenFileIsFor(String text) {
        CompiledSubmission program = compile("Sum.java", IMPORT + text);
        assertThat(notCompiled(program, Adder.class).errors()).isNotEmpty();
        assertThat(program.solutions().get("Namer")).isInstanceOf(SolutionLookup.Missing.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"int x = ;", "int x = \"text\";", "Absent f;"})
    void showsTheRootErrorOfAChainOfHelpers(String slip) {
        CompiledSubmission program = compile(
                "Sum.java",
                "import util.*; " + adder("Sum", "Middle m;"),
                "Middle.java",
                "package util; public class Middle { Root r; }",
                "Root.java",
                "package util; class Root { " + slip + " }",
                "N.java",
                namer("N", "class Root {} Root r;"));
        assertThat(notCompiled(program, Adder.class).errors())
                .extracting(CompileError::file)
                .containsExactly("Root.java");
        assertThat(notCompiled(program, Adder.class).message()).contains("Sum.java needs Root.java");
        assertThat(found(program, Namer.class)).isEqualTo("N");
    }

    @Test
    void followsABrokenSuperclass() {
        CompiledSubmission program = compile(
                "Base.java",
                IMPORT + "abstract class Base implements Adder { int x = ; }",
                "Sum.java",
                "class Sum extends Base {" + ADDS + "}");
        assertThat(notCompiled(program, Adder.class).errors())
                .extracting(CompileError::file)
                .containsExactly("Base.java");
        assertThat(program.notes()).isEmpty();
    }

    @Test
    void aBrokenFileThatNoExerciseNeedsIsANote() {
        CompiledSubmission program = compile("Sum.java", adder("Sum"), "Main.java", "class Main {\n Sum s = 1; }");
        assertThat(found(program, Adder.class)).isEqualTo("Sum");
        assertThat(program.notes()).singleElement().asString().contains("Main.java:2: incompatible types");
    }

    @Test
    void aWrongSignatureIsToldTheRightOnes() {
        CompiledSubmission program = compile("Sum.java", adder("Sum").replace("int b", "short b"));
        assertThat(notCompiled(program, Adder.class).message())
                .contains("public int add(int left, int right); public long total(List<Long> values)");
    }

    @Test
    void errorsAreFewAndShort() {
        CompiledSubmission program =
                compile("Sum.java", adder("Sum", ("{ " + "z".repeat(2000) + "(); }\n").repeat(30)));
        assertThat(notCompiled(program, Adder.class).errors()).hasSize(10).allSatisfy(error -> {
            assertThat(error.message() + error.excerpt()).hasSizeLessThan(1000);
            assertThat(error.excerpt().substring(error.column() - 3)).startsWith("{ zzz");
        });
    }

    @Test
    void theGradersOwnLibrariesAreOutOfSight() {
        CompiledSubmission program = compile("Sum.java", adder("Sum", "org.objectweb.asm.Type t;"));
        assertThat(notCompiled(program, Adder.class).errors().get(0).message()).contains("does not exist");
    }

    @Test
    void annotationsOfIdesCompile() {
        String members = "@Contract(value = \"_ -> new\", pure = true) static @NotNull int @NotNull [] f("
                + "java.util.List<@org.jspecify.annotations.Nullable String> x) { return new int[0]; }";
        CompiledSubmission program =
                compile("Sum.java", "import org.jetbrains.annotations.*; " + adder("Sum", members));
        assertThat(found(program, Adder.class)).isEqualTo("Sum");
        assertThat(program.classes()).containsOnlyKeys("Sum");
    }
}
