package bitgrade.harness.grading.folder;

import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.harness.model.submission.Submission;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SourceCopiesTest {
    private static Map<String, String> of(String... pathsAndTexts) {
        List<Submission.Source> sources = new ArrayList<>();
        for (int i = 0; i < pathsAndTexts.length; i += 2) {
            sources.add(new Submission.Source(pathsAndTexts[i], pathsAndTexts[i + 1]));
        }
        return SourceCopies.of(new Submission("sample", sources, List.of()));
    }

    @Test
    void keepsOnlyTheStudentsOwnWork() {
        assertThat(of(
                        "ex1/Main.java", "class Main { int one; }",
                        "ex2/Main.java", "class Main { int two; }",
                        "ex1/Main (1).java", "class Main {}",
                        "old/Main.java", "class Main { int old; }",
                        "work.zip!/Main.java", "class Main { int two; }",
                        "api/Cost.java", "package bitgrade.api; /** A class implements it. */ interface Cost {}",
                        "MainTest.java", "import org.junit.Test; class MainTest {}",
                        "module-info.java", "module m {}"))
                .containsOnlyKeys("ex1/Main.java", "ex2/Main.java");
    }

    @Test
    void pathsAreSafeAndDistinctEverywhere() {
        Map<String, String> sources = of(
                "été/A.JAVA",
                "class A {}",
                "ete/a.java",
                "class B {}",
                "../con/C.java.txt",
                "class C {}",
                "x".repeat(300) + ".java",
                "class D {}");

        assertThat(sources).hasSize(4).containsEntry("__/con_/C.java", "class C {}");
        assertThat(sources.keySet()).allMatch(path -> path.matches("[\\w/-]{1,60}\\.java"));
        assertThat(sources.keySet()).filteredOn("ete/a.java"::equalsIgnoreCase).hasSize(1);
    }
}
