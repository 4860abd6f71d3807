package bitgrade.app;

import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.authoring.Exercise;
import bitgrade.authoring.Pack;
import bitgrade.harness.engine.differential.pack.PackLoader;
import bitgrade.harness.model.result.CheckResult;
import bitgrade.harness.model.result.StudentResult;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

/** Makes a kit outside the checkout, and uses it as students do. */
class KitIT {
    private static final List<Pack> PACKS = PackLoader.installed();
    private static final List<Exercise> EXERCISES =
            PACKS.stream().flatMap(pack -> pack.exercises().stream()).toList();
    private static final Path JAVA = Bitgrade.THIS_JDK.resolve("bin/java");
    private static final String QUICK = "-XX:TieredStopAtLevel=1";
    private static final String JAR = "bitgrade-check.jar";
    private static final String HELD_BACK = "staysExactWithHugeWeights";
    private static final String SWAPS = """
            package solutions;
            import java.util.*;
            public class MyMoveToFront implements bitgrade.api.MoveToFront {
                public int[] encode(int[] values) {
                    System.out.println("encode is running");
                    List<Integer> list = new ArrayList<>();
                    int[] positions = new int[values.length];
                    for (int i = 0; i < values.length; i++) {
                        while (list.size() <= values[i]) list.add(list.size());
                        positions[i] = list.indexOf(values[i]);
                        Collections.swap(list, 0, positions[i]);
                    }
                    return positions;
                }
                public int[] decode(int[] positions) { throw new UnsupportedOperationException(); }
            }
            """;
    private static final String RUNS_ONE_TEST = """
            package checks;
            class Button {
                public static void main(String[] none) { new MoveToFrontTest().encodeGivesEachPosition(); }
            }
            """;

    @TempDir
    static Path folder;

    private static Bitgrade bitgrade;

    @BeforeAll
    static void makeTheKit() throws Exception {
        bitgrade = new Bitgrade(folder);
        String exercises = PACKS.get(0).exercises().stream()
                .map(exercise -> "\"" + exercise.id() + "\"")
                .collect(Collectors.joining(","))
                .replace("\"cost\"", "{\"id\": \"cost\", \"holdBack\": [\"" + HELD_BACK + "\"]}");
        Files.writeString(folder.resolve("all.json"), "{\"seed\": 7, \"exercises\": [" + exercises + "]}");
        bitgrade.run("kit", "--assignment", "all.json", "--out", "kit").exits(0);
    }

    @Test
    void theCheckerHoldsNoSolution() throws IOException {
        List<Class<?>> secrets = new ArrayList<>();
        PACKS.forEach(pack -> secrets.add(pack.getClass()));
        EXERCISES.forEach(exercise -> secrets.add(exercise.reference()));
        EXERCISES.forEach(exercise -> secrets.addAll(exercise.slips()));
        Set<String> names =
                secrets.stream().map(type -> type.getNestHost().getSimpleName()).collect(Collectors.toSet());
        Map<String, byte[]> checker = entries(folder.resolve("kit").resolve(JAR));
        assertThat(giveaways(checker, names)).isEmpty();
        assertThat(checker).containsKeys("bitgrade/api/Rans.java", "bitgrade/api/Tree.java");

        Map<String, byte[]> grader = entries(bitgrade.jar());
        grader.keySet().removeIf(path -> !path.startsWith("bitgrade/reference/"));
        assertThat(giveaways(grader, names)).isNotEmpty();
        assertThat(giveaways(grader, Set.of())).isNotEmpty();
    }

    @Test
    void theCheckerHoldsNoCodeOfAHeldBackCheck() throws IOException {
        byte[] file = entries(folder.resolve("kit").resolve(JAR)).get("bitgrade/exercises/cost/CostChecks.class");
        ClassNode checks = new ClassNode();
        new ClassReader(file).accept(checks, 0);
        assertThat(checks.methods)
                .filteredOn(method -> method.name.contains(HELD_BACK))
                .singleElement()
                .satisfies(method -> assertThat(method.instructions.toArray())
                        .extracting(instruction -> instruction.getOpcode())
                        .containsExactly(Opcodes.RETURN));
    }

    @Test
    void theInstructorsSeedAndPolicyLeaveNoTrace() throws Exception {
        String start = "{\"name\": \"week\", \"exercises\": [\"mtf\"], ";
        Files.writeString(folder.resolve("one.json"), start + "\"seed\": 11}");
        Files.writeString(folder.resolve("two.json"), start + """
                "seed": 12, "timeZone": "Europe/Paris", "deadline": "2026-10-06",
                "adjustments": [{"student": "4021", "points": -1, "reason": "A sample"}]}""");
        for (String name : List.of("one", "two")) {
            bitgrade.run("kit", "--assignment", name + ".json", "--lang", "fr", "--out", name)
                    .exits(0);
        }
        List<Path> files = filesOf(folder.resolve("one"));
        assertThat(files).contains(Path.of(JAR)).isEqualTo(filesOf(folder.resolve("two")));
        for (Path file : files) {
            assertThat(folder.resolve("one").resolve(file))
                    .hasSameBinaryContentAs(folder.resolve("two").resolve(file));
        }
        assertThat(folder.resolve("one/README.md"))
                .content(StandardCharsets.UTF_8)
                .contains("Pour commencer");
    }

    @Test
    void theUntouchedKitScoresNothingAndSaysWhereToStart() throws Exception {
        Path project = copyOfTheKit("untouched");
        assertThat(java(project, "-jar", JAR, "check", ".").exits(1).out()).contains("Start with", "Counting bytes");
        StudentResult result = bitgrade.result("untouched/bitgrade-out");
        assertThat(result.score()).isZero();
        assertThat(result.notes()).isEmpty();
        assertThat(result.exercises()).hasSize(11).allMatch(exercise -> exercise.ran());
    }

    @Test
    void aRightSolutionGetsFullMarksByEveryRoute() throws Exception {
        Path project = copyOfTheKit("right one");
        copy(Bitgrade.SAMPLES.resolve("right-unlike-reference"), project);
        java(project, "-jar", JAR, "check", ".").exits(0);
        List<CheckResult> checks = checksOf(bitgrade.result("right one/bitgrade-out"));
        assertThat(checks)
                .filteredOn(check -> check.status() != CheckResult.Status.PASSED)
                .extracting(CheckResult::id)
                .containsExactly(HELD_BACK, HELD_BACK + "[edges]", HELD_BACK + "[large]");

        Map<String, String> environment =
                Map.of("JAVA_HOME", Bitgrade.THIS_JDK.toString(), "MAVEN_OPTS", "-XX:TieredStopAtLevel=1");
        String repository = "-Dmaven.repo.local=" + System.getProperty("localRepository");
        List<String> maven = List.of("mvn", "-B", "-o", repository, "-DargLine=-XX:TieredStopAtLevel=1", "test");
        assertThat(Bitgrade.start(project, environment, maven).exits(0).out())
                .contains("Tests run: " + checks.size() + ", Failures: 0, Errors: 0, Skipped: 3")
                .doesNotContain("problems were encountered");

        bitgrade.run("check", project, "--assignment", "all.json").exits(0);
        assertThat(bitgrade.result("bitgrade-out").score()).isEqualTo(110);
    }

    @Test
    void theProjectUsesTheCheckersOwnJunit() {
        assertThat(folder.resolve("kit/pom.xml"))
                .content()
                .contains("<version>" + Test.class.getPackage().getImplementationVersion() + "</version>");
    }

    @Test
    void aSlipGetsItsHintAndFigureAndOnlyADebuggerGetsItsCall() throws Exception {
        Path project = copyOfTheKit("slip");
        Path solution = Files.writeString(project.resolve("src/main/java/solutions/MyMoveToFront.java"), SWAPS);
        java(project, "-jar", JAR, "check", ".", "--only", "mtf").exits(1);
        CheckResult failed = checksOf(bitgrade.result("slip/bitgrade-out")).get(1);
        assertThat(failed.hint()).startsWith("You seem to swap");
        assertThat(failed.counterexample().figures()).isNotEmpty();

        Path tests = project.resolve("src/test/java/checks");
        Path button = Files.writeString(tests.resolve("Button.java"), RUNS_ONE_TEST);
        Path classes = Files.createDirectories(project.resolve("target/classes"));
        String classPath = classes + File.pathSeparator + project.resolve(JAR);
        String[] javac = Stream.of("-cp", classPath, "-sourcepath", tests.getParent(), "-d", classes, solution, button)
                .map(String::valueOf)
                .toArray(String[]::new);
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, javac))
                .isZero();
        Bitgrade.Run plain = java(folder, "-cp", classPath, "checks.Button").exits(1);
        assertThat(plain.err()).contains(failed.counterexample().call(), failed.hint());
        assertThat(plain.out()).isEmpty();
        assertThat(Debugger.stops(classPath, "checks.Button", "solutions.MyMoveToFront", "encode"))
                .map(values -> "encode(" + values + ")")
                .containsExactly(failed.counterexample().call());
    }

    /** The entries that bear or mention one of the names, or implement an exercise's interface. */
    private static List<String> giveaways(Map<String, byte[]> entries, Set<String> names) {
        Set<String> apis = EXERCISES.stream()
                .map(Exercise::api)
                .map(api -> api.getName().replace('.', '/'))
                .collect(Collectors.toSet());
        List<String> found = new ArrayList<>();
        entries.forEach((path, bytes) -> {
            String text = path + new String(bytes, StandardCharsets.ISO_8859_1);
            if (names.stream().anyMatch(text::contains)
                    || (path.endsWith(".class")
                            && Stream.of(new ClassReader(bytes).getInterfaces()).anyMatch(apis::contains))) {
                found.add(path);
            }
        });
        return found;
    }

    private static Map<String, byte[]> entries(Path jar) throws IOException {
        Map<String, byte[]> entries = new TreeMap<>();
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                entries.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
            }
        }
        return entries;
    }

    private static List<CheckResult> checksOf(StudentResult result) {
        return result.exercises().stream()
                .flatMap(exercise -> exercise.checks().stream())
                .toList();
    }

    private static Bitgrade.Run java(Path in, String... arguments) throws Exception {
        List<Object> command = new ArrayList<>(List.of(JAVA, QUICK));
        command.addAll(List.of(arguments));
        return Bitgrade.start(in, Map.of("GITHUB_ACTIONS", "false"), command);
    }

    private static Path copyOfTheKit(String name) throws IOException {
        copy(folder.resolve("kit"), folder.resolve(name));
        return folder.resolve(name);
    }

    private static void copy(Path from, Path to) throws IOException {
        for (Path file : filesOf(from)) {
            Files.createDirectories(to.resolve(file).getParent());
            Files.copy(from.resolve(file), to.resolve(file));
        }
    }

    private static List<Path> filesOf(Path root) throws IOException {
        try (Stream<Path> tree = Files.walk(root)) {
            return tree.filter(Files::isRegularFile)
                    .map(root::relativize)
                    .sorted()
                    .toList();
        }
    }
}
