package bitgrade.harness.compile;

import static bitgrade.harness.compile.Samples.adder;
import static bitgrade.harness.compile.Samples.compile;
import static bitgrade.harness.compile.Samples.found;
import static bitgrade.harness.compile.Samples.review;
import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.harness.compile.sample.Adder;
import bitgrade.harness.compile.solution.SolutionLookup;
import bitgrade.harness.model.submission.Remarks;
import bitgrade.harness.model.submission.SkippedFile;
import bitgrade.harness.model.submission.Submission;
import bitgrade.harness.model.submission.Submission.Age;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CopiesTest {
    private static CompiledSubmission aged(Map<String, Age> ages, String... pathsAndTexts) {
        List<Submission.Source> sources =
                Samples.submission(List.of(), pathsAndTexts).sources();
        return compile(new Submission("sample", sources, List.of(), ages, Remarks.NONE, false));
    }

    @ParameterizedTest
    @CsvSource({
        "v9/Sum.java,v10/Sum.java",
        "hw_v1.zip!/a/Sum.java,hw_v2.zip!/b/c/Sum.java",
        "hw.zip!/Sum.java,hw (1).zip!/Sum.java",
        "tp/Sum.java,tp2/Sum.java",
        "2026-10-05/Sum.java,2026-10-12/Sum.java",
        "Sum_v1.java,Sum.java",
        "Sum.java,Sum_v2.java",
        "Sum (9).java,Sum (10).java",
        "draft2/Sum.java,final1/Sum.java",
        "Sum.java,version_définitive/Sum.java",
        "brouillon/Sum.java,src/main/Sum.java",
        "AncienneVersion/Sum.java,Nouveau dossier/Sum.java",
        "final_old/Sum.java,src/Sum.java",
        "Sum - Copie.java,z/Sum.java"
    })
    void followsTheNames(String older, String meant) {
        CompiledSubmission program = compile(older, adder("Sum", "int old;"), meant, adder("Sum"));
        assertThat(program.sources().get("Sum").path()).isEqualTo(meant);
        assertThat(review(program)).containsExactly("differing-copies");
        assertThat(program.remarks().leftOut()).containsExactly(new SkippedFile(older, SkippedFile.Reason.COPY));
    }

    @ParameterizedTest
    @CsvSource({"SumOld,Sum", "Sum,SumFinal", "Sum2,Sum10"})
    void followsThemBetweenClassesOfDifferentNames(String older, String meant) {
        CompiledSubmission program = compile(older + ".java", adder(older), meant + ".java", adder(meant));
        assertThat(found(program, Adder.class)).isEqualTo(meant);
        assertThat(review(program)).containsExactly("differing-copies");
    }

    @Test
    void followsTimesAndThePlatformsNumbers() {
        String[] files = {"a/Sum.java", adder("Sum", "int old;"), "b/Sum.java", adder("Sum")};
        for (Map<String, Age> ages : List.of(
                Map.of("a/Sum.java", new Age(0, 0, 1), "b/Sum.java", new Age(0, 0, 0)),
                Map.of("a/Sum.java", new Age(0, 1, 0), "b/Sum.java", new Age(0, 0, 1)))) {
            assertThat(aged(ages, files).sources().get("Sum").path()).isEqualTo("b/Sum.java");
        }
    }

    @Test
    void anUntouchedStubIsNeverTheCopyThatCounts() {
        String stub = Samples.IMPORT + "class N implements Namer { public Name name() { throw new Error(); } }";
        assertThat(compile("N.java", stub, "old/N.java", Samples.namer("N", ""))
                        .sources()
                        .get("N")
                        .path())
                .isEqualTo("old/N.java");
    }

    @Test
    void copiesThatAreTheSameOrThatNothingNeedsAreNoGuess() {
        CompiledSubmission program = compile(
                "a/Sum.java",
                adder("Sum"),
                "b/Sum.java",
                adder("Sum"),
                "a/Main.java",
                "class Main {}",
                "b/Main.java",
                "class Main { int x; }");
        assertThat(review(program)).isEmpty();
        assertThat(program.remarks().leftOut())
                .extracting(SkippedFile::file)
                .containsExactly("b/Main.java", "b/Sum.java");
    }

    @Test
    void aLaterAttemptReplacesAnEarlierOneEvenIfItDoesNotCompile() {
        Map<String, Age> earlier = Map.of("final/Sum.java", new Age(1, 0, Age.UNDATED));
        CompiledSubmission replaced =
                aged(earlier, "final/Sum.java", adder("Sum", "int old;"), "Sum.java", adder("Sum"));
        assertThat(replaced.remarks().leftOut())
                .containsExactly(new SkippedFile("final/Sum.java", SkippedFile.Reason.REPLACED));
        assertThat(review(replaced)).isEmpty();
        assertThat(aged(earlier, "final/Sum.java", adder("Sum"), "Plus.java", adder("Plus", "int x = ;"))
                        .solutions()
                        .get("Adder"))
                .isInstanceOf(SolutionLookup.NotCompiled.class);
    }

    @Test
    void aHelperFromAnEarlierAttemptIsUsedAndTold() {
        CompiledSubmission program = aged(
                Map.of("Help.java", new Age(1, 0, Age.UNDATED)),
                "Help.java",
                "class Help {}",
                "Sum.java",
                adder("Sum", "Help h;"));
        assertThat(found(program, Adder.class)).isEqualTo("Sum");
        assertThat(review(program)).containsExactly("several-attempts");
    }
}
