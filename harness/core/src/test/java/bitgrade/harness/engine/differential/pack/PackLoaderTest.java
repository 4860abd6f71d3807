package bitgrade.harness.engine.differential.pack;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bitgrade.authoring.Exercise;
import bitgrade.authoring.Pack;
import bitgrade.harness.engine.differential.DifferentialEngine;
import bitgrade.harness.model.exercise.CheckDescriptor;
import bitgrade.harness.model.exercise.ExerciseDescriptor;
import bitgrade.harness.support.text.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class PackLoaderTest {
    private static final String API = "public interface Twice { int of(int n); }";
    private static final String BODY = " implements Twice { public int of(int n) { return 2 * n; } }";
    private static final String TEST = "@org.junit.jupiter.api.Test void ";

    @TempDir
    Path pack;

    @BeforeEach
    void writeThreeFiles() throws IOException {
        threeFiles(pack);
    }

    @Test
    void threeFilesAreAnExerciseAndItsJarIsTheSamePack(@TempDir Path elsewhere) throws IOException {
        byte[] jar = PackLoader.jars(load(pack)).get(0);
        List<Pack> fromJar = load(Files.write(elsewhere.resolve("week.jar"), jar));

        ExerciseDescriptor twice = exercise(fromJar, "twice");
        assertThat(fromJar.get(0).name()).isEqualTo("week");
        assertThat(twice.checks()).extracting(CheckDescriptor::id).containsExactly("of", "of[edges]");
        assertThat(twice.statement(Locale.FRENCH).title()).isEqualTo("Doubling");
        assertThat(PackLoader.jars(fromJar).get(0)).isEqualTo(jar);
    }

    @Test
    void exercisesShareAFolderAndAClassOfChecks() throws IOException {
        Files.writeString(
                pack.resolve("LRUCache.java"), "package a.b; public interface LRUCache { int size(); }", UTF_16);
        write(pack, "Cache.java", "class Cache implements a.b.LRUCache { public int size() { return 0; } }");
        write(pack, "LRUCache.md", "# Cache");
        write(pack, "LRUCache_fr.md", "# Antémémoire");
        write(pack, "LRUCache_fr.properties", "starts=commence à vide");
        write(pack, "All.java", "class All {" + TEST + "starts(a.b.LRUCache c) {}" + TEST + "doubles(Twice t) {} }");

        List<Pack> packs = load(pack);

        ExerciseDescriptor cache = exercise(packs, "lru-cache");
        assertThat(cache.statement(Locale.FRENCH).title()).isEqualTo("Antémémoire");
        assertThat(cache.checks())
                .extracting(check -> check.name(Locale.FRENCH))
                .containsExactly("commence à vide");
        assertThat(exercise(packs, "twice").checks())
                .extracting(CheckDescriptor::id)
                .containsExactly("doubles");
    }

    @Test
    void aPackClassReplacesTheSearch() throws IOException {
        write(pack, "Week.java", """
                import bitgrade.authoring.*;
                class Week implements Pack {
                    static class Checks { @Example void doubles(Twice t) {} }
                    public String name() { return "week-1"; }
                    public java.util.List<Exercise> exercises() {
                        return java.util.List.of(Exercise.of("double", Twice.class, Model.class, Checks.class));
                    }
                }""");

        assertThat(load(pack)).singleElement().satisfies(own -> {
            assertThat(own.name()).isEqualTo("week-1");
            assertThat(own.exercises()).extracting(Exercise::id).containsExactly("double");
        });
    }

    @Test
    void aClassWithItsStatementIsAnExerciseWithACheckForEachMember() throws IOException {
        write(
                pack,
                "Box.java",
                "class Box { Box(int size) {} static int count() { return 0; } private void hidden() {} }");
        write(pack, "Box.md", "# A box");

        assertThat(exercise(load(pack), "box").checks())
                .extracting(CheckDescriptor::id)
                .containsExactly("count");
    }

    @Test
    void submissionsInsideThePackAreNoPartOfIt() throws IOException {
        write(pack, "class/sample/Mine.java", "class Mine" + BODY);

        assertThat(((OwnPack) PackLoader.load(List.of(pack), List.of(pack.resolve("class")))
                                .get(0))
                        .files())
                .containsKey("Model.class")
                .doesNotContainKey("Mine.class");
    }

    @TestFactory
    Stream<DynamicTest> refuses() {
        return Stream.of(
                refusal("Model.java:2: ", "Model.java", "class Model {\n int x = ; }"),
                refusal("has no reference", "Model.java", ""),
                refusal("has no statement", "statement.md", ""),
                refusal("Several classes implement Twice", "Faulty.java", "class Faulty extends Model {}"),
                refusal("no constructor without", "Model.java", "record Model(int x)" + BODY),
                refusal(
                        "Each.on does not fit",
                        "Each.java",
                        "public class Each { void on(Runnable work) {} }",
                        "Each.md",
                        "# Each"),
                refusal(
                        "see --suite",
                        "Each.java",
                        "public class Each { void on(Runnable work) {} }",
                        "Each.md",
                        "# Each"),
                refusal("java.io.File cannot be sent", "Files.java", "public interface Files { java.io.File get(); }"),
                refusal(
                        "no method returns one",
                        "Each.java",
                        "public interface Each { void on(Hook h); interface Hook {} }"),
                refusal(
                        "nested in or named by",
                        "Model.java",
                        "",
                        "Twice.java",
                        API.replace("}", "class In" + BODY + "}")),
                refusal(
                        "nested with the checks",
                        "Model.java",
                        "class C {" + TEST + "t(Twice t) {} static class In" + BODY + "}"),
                refusal("takes a solution", "C.java", "class C {" + TEST + "t() {} }"),
                refusal(
                        "Two exercises have the id twice",
                        "b/Twice.java",
                        "package b;" + API + "class M" + BODY,
                        "b/Twice.md",
                        "# B"));
    }

    private DynamicTest refusal(String message, String... pathsAndTexts) {
        return DynamicTest.dynamicTest(message, () -> {
            Path folder = Files.createTempDirectory(pack, "faulty");
            threeFiles(folder);
            for (int i = 0; i < pathsAndTexts.length; i += 2) {
                write(folder, pathsAndTexts[i], pathsAndTexts[i + 1]);
            }
            assertThatThrownBy(() -> load(folder)).isInstanceOf(UserError.class).hasMessageContaining(message);
        });
    }

    private static void threeFiles(Path folder) throws IOException {
        write(folder, "Twice.java", API);
        write(folder, "Model.java", "class Model" + BODY);
        write(folder, "statement.md", "# Doubling");
    }

    private static List<Pack> load(Path place) {
        return PackLoader.load(List.of(place), List.of());
    }

    private static ExerciseDescriptor exercise(List<Pack> packs, String id) {
        return DifferentialEngine.of(packs).catalogue().exercise(id).orElseThrow();
    }

    private static void write(Path folder, String path, String text) throws IOException {
        Files.createDirectories(folder.resolve(path).getParent());
        Files.writeString(folder.resolve(path), text);
    }
}
