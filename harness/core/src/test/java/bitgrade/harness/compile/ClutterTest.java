package bitgrade.harness.compile;

import static bitgrade.harness.compile.Samples.ADDS;
import static bitgrade.harness.compile.Samples.API_PACKAGE;
import static bitgrade.harness.compile.Samples.IMPORT;
import static bitgrade.harness.compile.Samples.adder;
import static bitgrade.harness.compile.Samples.compile;
import static bitgrade.harness.compile.Samples.found;
import static bitgrade.harness.compile.Samples.missing;
import static bitgrade.harness.compile.Samples.namer;
import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.harness.compile.sample.Adder;
import bitgrade.harness.compile.sample.Namer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClutterTest {
    @Test
    void dropsAndNamesWhatIsNotTheSolution() {
        CompiledSubmission program = compile(
                "Sum.java",
                adder("Sum"),
                "Namer.java",
                "package " + API_PACKAGE + "; public interface Namer { class Old {} int broken( }",
                "src/module-info.java",
                "module sample { requires absent; }",
                "src/package-info.java",
                "@Absent package a;",
                "Empty.java",
                "// nothing",
                "Jdk.java",
                "package java.util; " + adder("Jdk"),
                "Spy.java",
                "package bitgrade.worker.deep; " + adder("Spy"),
                "src/test/java/Fake.java",
                adder("Fake"),
                "SumTest.java",
                "import static org.junit.Assert.*; " + adder("SumTest"),
                "Ng.java",
                adder("Ng", "@org.testng.annotations.Test void t() {}"));
        assertThat(found(program, Adder.class)).isEqualTo("Sum");
        assertThat(program.classes()).containsOnlyKeys("Sum");
        assertThat(program.notes()).hasSize(2).first().isEqualTo("Left out as tests: Ng.java, SumTest.java.");
        assertThat(program.remarks().leftOut()).hasSize(9);
    }

    @Test
    void keepsASolutionThatSharesAFileWithAStaleInterface() {
        CompiledSubmission program = compile(
                "Adder.java",
                "package " + API_PACKAGE + "; public interface Adder { void old(); } class Sum implements Adder {"
                        + ADDS + "}");
        assertThat(program.classes()).containsOnlyKeys(API_PACKAGE + ".Sum");
        assertThat(found(program, Adder.class)).isEqualTo(API_PACKAGE + ".Sum");
    }

    @ParameterizedTest
    @CsvSource({"test/Test.java,''", "src/test/Test.java,package test;", "Test.java,/* import org.junit.Test; */"})
    void gradesASolutionThatIsMerelyCalledTest(String path, String start) {
        assertThat(found(compile(path, start + adder("Test")), Adder.class)).endsWith("Test");
    }

    @Test
    void saysWhyTheOnlySolutionWasTakenForATest() {
        assertThat(missing(compile("src/test/Sum.java", adder("Sum")), Adder.class))
                .contains("Sum.java counts as a test");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "src/Sum - Copy.java",
                "Sum (1).java",
                "old/Sum.java",
                "src/Sum-1.java",
                "bin/Sum.java",
                "src copy/Sum.java"
            })
    void prefersTheFileToItsBackup(String backup) {
        CompiledSubmission program = compile(backup, adder("Sum", "int x = ;"), "src/Sum.java", adder("Sum"));
        assertThat(found(program, Adder.class)).isEqualTo("Sum");
        assertThat(program.notes()).singleElement().asString().contains(backup, "The one in src/Sum.java was used");
    }

    @Test
    void gradesTwoClassesOfOneNameThatSolveDifferentExercises() {
        CompiledSubmission program = compile("one/Task.java", adder("Task"), "two/Task.java", namer("Task", ""));
        assertThat(found(program, Adder.class)).isEqualTo("Task");
        assertThat(found(program, Namer.class)).isEqualTo("Task_2");
        assertThat(program.notes()).singleElement().asString().contains("two/Task.java", "Task_2");
    }

    @Test
    void eachSolutionGetsTheHelperBesideIt() {
        CompiledSubmission program = compile(
                "one/Sum.java",
                adder("Sum", "int x = new Node().left;"),
                "one/Node.java",
                "class Node { int left; }",
                "two/N.java",
                namer("N", "int x = new Node().next;"),
                "two/Node.java",
                "class Node { int next; }");
        assertThat(found(program, Adder.class)).isEqualTo("Sum");
        assertThat(found(program, Namer.class)).isEqualTo("N");
        assertThat(program.classes()).containsOnlyKeys("Sum", "N", "Node", "Node_2");
        assertThat(program.notes()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"old/First.java", "First.java.txt", "work.zip!/First.java"})
    void aSpareUnderAnotherNameIsNoRival(String spare) {
        CompiledSubmission program = compile(spare, adder("First"), "Sum.java", adder("Sum"));
        assertThat(found(program, Adder.class)).isEqualTo("Sum");
        assertThat(program.notes()).singleElement().asString().contains(spare, "spare copy");
    }

    @Test
    void twoSolutionsMayEachHoldTheSameHelper() {
        CompiledSubmission program = compile(
                "Sum.java", adder("Sum", "Node n;") + " class Node {}",
                "N.java", namer("N", "Node n;") + " class Node {}");
        assertThat(found(program, Adder.class)).isEqualTo("Sum");
        assertThat(found(program, Namer.class)).isEqualTo("N");
    }

    @Test
    void aBrokenDraftDoesNotHideAWorkingSolution() {
        CompiledSubmission program =
                compile("Sum.java", adder("Sum"), "Draft.java", IMPORT + "class Draft implements Adder {}");
        assertThat(found(program, Adder.class)).isEqualTo("Sum");
        assertThat(program.notes()).isNotEmpty().allMatch(note -> note.contains("Draft.java"));
        assertThat(Samples.review(program)).containsExactly("differing-copies");
    }
}
