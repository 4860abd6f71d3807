package bitgrade.harness.compile.javac;

import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.harness.compile.syntax.CompileProblem;
import bitgrade.harness.compile.syntax.SourceOutline;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

class EarlierBuildTest {
    private static final int RELEASE = Runtime.version().feature();
    private static final JavacPool POOL = JavacPool.warm(1);

    private final Map<String, String> sources = new TreeMap<>(Map.of(
            "Limits.java", "interface Limits { int MOST = 1; }",
            "Base.java", "class Base implements Limits {}",
            "Heir.java", "class Heir extends Base { int most() { return new Object() { int n = MOST; }.n; } }",
            "Apart.java", "class Apart { Runnable r = () -> {}; record Pair(int a) {} }"));
    private final Map<String, byte[]> classPath = new TreeMap<>();
    private final Set<String> parsed = new TreeSet<>();
    private final Set<String> compiled = new TreeSet<>();
    private byte[] stored = {};

    @AfterAll
    static void endCompiler() {
        POOL.close();
    }

    /** It must give what a build from nothing does. */
    private CompilerOutput build() throws CompilerBreakdown {
        parsed.clear();
        compiled.clear();
        EarlierBuild earlier = EarlierBuild.read(stored);
        try (JavacSession javac = POOL.open()) {
            List<SourceOutline> outlines = earlier.outline(sources, due -> {
                parsed.addAll(due.keySet());
                return javac.outline(due, RELEASE);
            });
            CompilerOutput output = earlier.compile(sources, outlines, classPath, (due, path) -> {
                compiled.addAll(due.keySet());
                return javac.compile(due, path, RELEASE);
            });
            stored = earlier.bytes();
            assertThat(outlines).isEqualTo(javac.outline(sources, RELEASE));
            CompilerOutput whole = javac.compile(sources, classPath, RELEASE);
            assertThat(output.problems()).isEqualTo(whole.problems());
            assertThat(output.classes()).containsExactlyInAnyOrderEntriesOf(whole.classes());
            return output;
        }
    }

    @Test
    void onlyWhatAChangeCanReachIsCompiled() throws Exception {
        build();
        assertThat(compiled).hasSize(4);
        build();
        assertThat(parsed).isEmpty();
        assertThat(compiled).isEmpty();
        sources.put("Heir.java", "class Heir extends Base { int most() { return MOST + new Apart.Pair(1).a(); } }");
        build();
        assertThat(compiled).containsExactly("Heir.java");
        sources.put("Limits.java", "interface Limits { int MOST = 2; }");
        build();
        assertThat(parsed).containsExactly("Limits.java");
        assertThat(compiled).containsExactly("Base.java", "Heir.java", "Limits.java");
    }

    @Test
    void anErrorInAFileThatDidNotChangeIsFound() throws Exception {
        build();
        sources.put("Limits.java", "interface Limits {}");
        assertThat(build().problems()).extracting(CompileProblem::path).containsExactly("Heir.java");
    }

    @Test
    void aNewTypeMayHideOneOfTheJdk() throws Exception {
        build();
        sources.put("Base.java", "class Base implements Limits {} class Runnable {}");
        assertThat(build().problems()).extracting(CompileProblem::path).containsExactly("Apart.java");
    }

    @Test
    void aFileThatIsGoneTakesItsClassesAlong() throws Exception {
        build();
        sources.remove("Apart.java");
        assertThat(build().classes()).doesNotContainKeys("Apart", "Apart$Pair");
    }

    @Test
    void aClassFileMayStandBetweenTwoSources() throws Exception {
        classPath.put("Base", build().classes().get("Base"));
        sources.remove("Base.java");
        build();
        sources.put("Limits.java", "interface Limits { int MOST = 2; }");
        build();
        assertThat(compiled).contains("Heir.java");
    }

    @Test
    void aDollarInANameTakesNoClassFromAnotherFile() throws Exception {
        sources.put("Odd.java", "class Apart$Odd { int n = 1; }");
        build();
        sources.put("Odd.java", "class Apart$Odd { class Inner {} }");
        build();
        sources.put("Odd.java", "class Apart$Odd {}");
        assertThat(build().classes()).doesNotContainKey("Apart$Odd$Inner");
    }
}
