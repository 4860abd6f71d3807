package bitgrade.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import bitgrade.harness.engine.Engine;
import bitgrade.harness.engine.loading.EngineLoader;
import bitgrade.harness.grading.Grader;
import bitgrade.harness.grading.GraderSettings;
import bitgrade.harness.model.assignment.Assignment;
import bitgrade.harness.model.assignment.file.AssignmentFinder;
import bitgrade.harness.model.evidence.Counterexample;
import bitgrade.harness.model.exercise.Catalogue;
import bitgrade.harness.model.result.StudentResult;
import bitgrade.harness.model.submission.Submission;
import bitgrade.harness.packaging.starter.CiWorkflows;
import bitgrade.harness.sandbox.walls.SandboxMode;
import bitgrade.harness.sandbox.walls.WallSettings;
import bitgrade.harness.sandbox.walls.WorkerUser;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.yaml.snakeyaml.Yaml;

/** The services' own commands, run in folders laid out as the services lay them out. */
@EnabledOnOs(OS.LINUX)
class ServicesIT {
    private static final JsonMapper JSON = new JsonMapper();
    private static final Engine ENGINE = EngineLoader.builtIn();
    private static final Catalogue CATALOGUE = ENGINE.catalogue();
    private static final String SEED = "918273645";
    private static final String SOURCE = "src/main/java/Sample.java";

    @TempDir
    static Path instructor;

    @TempDir
    Path folder;

    private static Bitgrade bitgrade;
    private static Map<String, String> ciFiles;

    @BeforeAll
    static void bundle() throws Exception {
        bitgrade = new Bitgrade(instructor);
        Path file = Files.writeString(instructor.resolve("week.json"), """
                {"name": "week: \\"1\\"", "seed": %s, "exercises": [{"id": "mtf", "points": 7,
                  "leaveOut": ["callsAreIndependent"], "holdBack": ["decodeGivesEachValue"]}]}
                """.formatted(SEED));
        bitgrade.run("bundle", "--for", "classroom50", "--assignment", file, "--out", "hook")
                .exits(0);
        ciFiles = CiWorkflows.of(AssignmentFinder.find(file.toString(), CATALOGUE), Locale.ENGLISH);
    }

    @Test
    void theWorkflowAnnotatesEachCauseAndWritesASummary() throws Exception {
        JsonNode workflow = yaml(CiWorkflows.GITHUB);
        JsonNode job = workflow.at("/jobs/check");
        assertThat(workflow.get("name").asText()).isEqualTo("Check week: \"1\"");
        assertThat(workflow.get("permissions")).hasToString("{\"contents\":\"read\"}");
        assertThat(job.findValue("persist-credentials")).hasToString("false");
        assertThat(job.at("/steps/3/if").asText()).isEqualTo("always()");
        Path checkout = checkout();

        Bitgrade.Run run = shell(
                        checkout, actions(checkout), job.findValue("run").asText())
                .exits(1);

        assertThat(commands(run))
                .filteredOn(line -> !line.startsWith("::remove-matcher "))
                .map(line -> line.replaceFirst(",title=.*", ""))
                .containsExactlyInAnyOrder("::error file=" + SOURCE + ",line=6", "::error file=" + SOURCE + ",line=16");
        assertThat(run.out()).contains("forged");
        assertThat(Files.readString(folder.resolve("summary.md")))
                .contains("## Practice score: 2.88 / 3.89", "&lt;img src=x&gt;")
                .doesNotContain("<img");
        assertThat(checkout.resolve(job.at("/steps/3/with/path").asText()).resolve("report.html"))
                .exists();
    }

    @Test
    void thePipelineLeavesAReportThatGitLabReads() throws Exception {
        JsonNode job = yaml(CiWorkflows.GITLAB).get("check");
        assertThat(job.at("/artifacts/when").asText()).isEqualTo("always");
        Path checkout = checkout();

        Bitgrade.Run run =
                shell(checkout, Map.of(), job.at("/script/0").asText()).exits(1);

        assertThat(commands(run)).isEmpty();
        Document xml = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(checkout.resolve(job.at("/artifacts/reports/junit").asText())
                        .toFile());
        XPath path = XPathFactory.newDefaultInstance().newXPath();
        assertThat(path.evaluate("concat(count(//testcase), count(//failure), count(//skipped))", xml))
                .isEqualTo("823");
        assertThat(path.evaluate("count(//testcase[@name = preceding::testcase/@name])", xml))
                .isEqualTo("0");
        assertThat(path.evaluate("//failure[contains(., 'forged')]", xml)).contains("<img src=x>", "Sample.java:6");
    }

    @Test
    void theHookWritesIntegersThatAddUpAndExitsWithZero() throws Exception {
        Path checkout = checkout();
        Files.writeString(checkout.resolve("result.json"), "{\"score\": 100}");
        Map<String, String> environment = new HashMap<>(actions(checkout));
        environment.putAll(Map.of("CLASSROOM", "course", "ASSIGNMENT", "week", "OWNER", "sample"));
        environment.putAll(Map.of("SUBMISSION_TAG", "submit/1", "COMMIT_URL", "commit", "RELEASE_URL", "release"));

        Bitgrade.Run run = shell(checkout, environment, "python3 '" + instructor.resolve("hook/autograder.py") + "'")
                .exits(0);

        JsonNode result = JSON.readTree(checkout.resolve("result.json").toFile());
        assertThat(result.fieldNames())
                .toIterable()
                .containsExactlyInAnyOrder(("schema classroom assignment assignment_type owner submission commit"
                                + " release review datetime score max-score tests")
                        .split(" ", -1));
        assertThat(result.get("review").asText()).isEqualTo("commit");
        assertThat(result.get("datetime").asText()).matches("\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\dZ");
        assertThat(result.get("score") + "/" + result.get("max-score")).isEqualTo("288/389");
        assertThat(result.get("tests"))
                .map(test -> test.get("passed") + " " + test.get("score") + "/" + test.get("max-score"))
                .containsExactlyInAnyOrder("true 39/39", "true 187/187", "false 0/62", "true 62/62", "false 0/39");
        assertThat(commands(run)).hasSize(2).allMatch(line -> line.startsWith("::error file=" + SOURCE));
        assertThat(Files.readString(checkout.resolve("release-body.md"))).contains("Practice score");
    }

    @Test
    void theHookHoldsNeitherReferenceNorSeed() throws Exception {
        assertThat(instructor.resolve("hook").toFile().list())
                .containsExactlyInAnyOrder("autograder.py", "bitgrade-check.jar");
        try (ZipFile jar =
                new ZipFile(instructor.resolve("hook/bitgrade-check.jar").toFile())) {
            for (ZipEntry entry : jar.stream()
                    .filter(each -> each.getName().startsWith("bitgrade/"))
                    .toList()) {
                assertThat(entry.getName()).doesNotContain("bitgrade/reference/", "MoveToFrontSlips");
                assertThat(new String(jar.getInputStream(entry).readAllBytes(), StandardCharsets.ISO_8859_1))
                        .doesNotContain(SEED);
            }
        }
        assertThat(bitgrade.run("bundle", "--for", "classroom50", "--assignment", "week.json", "--seed", SEED)
                        .exits(2)
                        .err())
                .contains("The practice seed is the assignment's own");
    }

    @Test
    void gradescopeGetsEachCheckAndNeverAScoreForAFault() throws Exception {
        assumeTrue(Files.getAttribute(folder, "unix:uid").equals(0), "Gradescope's scripts run as root");
        Map<String, String> root = buildImage();
        write(folder.resolve("submission/Sample.java"), ForgingSample.SOURCE);
        write(folder.resolve("submission_metadata.json"), "{}");
        File file = folder.resolve("results/results.json").toFile();

        shell(folder, root, "./run_autograder").exits(0);

        JsonNode results = JSON.readTree(file);
        assertThat(results.get("score").asDouble()).isEqualTo(2.88);
        assertThat(results.get("tests"))
                .map(test -> test.get("status").asText() + " " + test.get("score") + "/" + test.get("max_score") + " "
                        + test.get("visibility").asText())
                .containsExactlyInAnyOrder(
                        "passed 0.39/0.39 visible",
                        "passed 1.87/1.87 visible",
                        "failed 0.0/0.62 visible",
                        "passed 0.62/0.62 visible",
                        "failed 0.0/0.39 visible",
                        "failed 0.0/1.87 after_published",
                        "failed 0.0/0.62 after_published",
                        "failed 0.0/0.62 after_published");
        assertThat(results.get("output").asText()).contains("2.88 / 3.89", "held back: 3");
        assertThat(results.get("tests").toString()).contains("<img src=x>");
        assertThat(List.of("output_format", "test_output_format", "test_name_format"))
                .allMatch(key -> results.get(key).asText().equals("text"));
        assertThat(results.findValue("walls").toString()).contains("unprivileged-user");
        onlyTheUserKeepsTheReferenceOutOfReach();

        Files.writeString(folder.resolve("source/bitgrade.jar"), "damaged");
        assertThat(shell(folder, root, "./run_autograder").exit()).isNotZero();
        assertThat(JSON.readTree(file).findValues("score")).isEmpty();
        assertThat(JSON.readTree(file).get("output").asText()).contains("did not finish");
    }

    /** Unpacks the bundle and runs its setup, with an apt-get that does nothing. */
    private Map<String, String> buildImage() throws Exception {
        bitgrade.run("bundle", "--for", "gradescope", "--assignment", "week.json", "--out", folder.resolve("a.zip"))
                .exits(0);
        Map<String, String> root = Map.of("AUTOGRADER_ROOT", folder.toString());
        shell(folder, root, """
                unzip -q a.zip -d source; rm a.zip; cp source/run_autograder .
                mkdir bin; echo "#!/bin/sh" >bin/apt-get; chmod +x bin/apt-get
                PATH="$PWD/bin:$PATH" source/setup.sh
                chmod -R a+rX source; mkdir -m 777 results
                """).exits(0);
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
        return root;
    }

    /** With neither bubblewrap nor the allow-list, in the folders as run_autograder left them. */
    private void onlyTheUserKeepsTheReferenceOutOfReach() {
        String tries = """
                for (String name : "submission/Sample.java source/bitgrade.jar source/assignment.json results/results.json submission_metadata.json".split(" ")) {
                    try { new java.io.FileInputStream("%s/" + name).close(); System.out.print("read "); }
                    catch (java.io.IOException e) { System.out.print("refused "); }
                }
                System.out.print(new java.io.File("%<s/results").canWrite());
                if (values != null) return null;
                """.formatted(folder);
        var sources = List.of(
                new Submission.Source("Sample.java", ForgingSample.SOURCE.replace("System.out.println(TEXT);", tries)));
        Assignment assignment =
                AssignmentFinder.find(instructor.resolve("week.json").toString(), CATALOGUE);
        Map.of(
                        WorkerUser.UNPRIVILEGED, "read refused refused refused refused false",
                        WorkerUser.SAME, "read read read read read true")
                .forEach((user, expected) -> {
                    var settings = GraderSettings.of(
                                    new WallSettings(SandboxMode.OFF, false, user), Locale.ENGLISH, notice -> {})
                            .withLowMemory();
                    try (Grader grader = new Grader(ENGINE, assignment, settings)) {
                        StudentResult result = grader.grade(new Submission("sample", sources, List.of()));
                        assertThat(result.exercises().get(0).checks().stream()
                                        .map(check -> check.counterexample())
                                        .filter(Objects::nonNull)
                                        .map(Counterexample::output))
                                .contains(expected);
                    }
                });
    }

    private Path checkout() throws IOException {
        Path checkout = folder.resolve("checkout");
        write(checkout.resolve(SOURCE), ForgingSample.SOURCE);
        Files.copy(instructor.resolve("hook/bitgrade-check.jar"), checkout.resolve("bitgrade-check.jar"));
        return checkout;
    }

    private Map<String, String> actions(Path checkout) {
        return Map.of(
                "GITHUB_ACTIONS", "true",
                "GITHUB_WORKSPACE", checkout.toString(),
                "GITHUB_STEP_SUMMARY", folder.resolve("summary.md").toString());
    }

    /** The lines that GitHub's runner would obey. */
    private static List<String> commands(Bitgrade.Run run) {
        assertThat(run.out() + run.err()).doesNotContain("##[");
        return (run.out() + "\n" + run.err())
                .lines()
                .map(String::strip)
                .filter(line -> line.startsWith("::"))
                .toList();
    }

    private static JsonNode yaml(String path) {
        Object document = new Yaml().load(ciFiles.get(path));
        return JSON.valueToTree(document);
    }

    private static Bitgrade.Run shell(Path directory, Map<String, String> variables, String script) throws Exception {
        Map<String, String> environment = new HashMap<>(variables);
        environment.put("JAVA_HOME", Bitgrade.THIS_JDK.toString());
        environment.put("PATH", Bitgrade.THIS_JDK.resolve("bin") + ":" + System.getenv("PATH"));
        return Bitgrade.start(directory, environment, List.of("bash", "-e", "-c", script));
    }

    private static void write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
    }
}
