package bitgrade.harness.packaging.bundle;

import bitgrade.harness.engine.Engine;
import bitgrade.harness.engine.loading.EngineLoader;
import bitgrade.harness.grading.Grader;
import bitgrade.harness.grading.GraderSettings;
import bitgrade.harness.intake.UnreadSubmission;
import bitgrade.harness.model.assignment.Assignment;
import bitgrade.harness.model.assignment.file.AssignmentFinder;
import bitgrade.harness.model.result.StudentResult;
import bitgrade.harness.sandbox.walls.SandboxMode;
import bitgrade.harness.sandbox.walls.WallSettings;
import bitgrade.harness.sandbox.walls.WorkerUser;
import bitgrade.harness.support.files.AtomicFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What run_autograder starts. If it throws, the script's results file stays, which says that nothing was graded. */
public final class GradescopeMain {
    private GradescopeMain() {}

    /** Takes Gradescope's folder and the language. */
    public static void main(String[] arguments) {
        Path root = Path.of(arguments[0]);
        Locale language = Locale.forLanguageTag(arguments[1]);
        Engine engine = EngineLoader.load(
                Stream.iterate(1, number -> number + 1)
                        .map(number -> root.resolve("source")
                                .resolve(GradescopeBundle.OWN)
                                .resolve(number + ".jar"))
                        .takeWhile(Files::exists)
                        .toList(),
                List.of());
        Assignment assignment = AssignmentFinder.find(
                root.resolve("source").resolve(GradescopeBundle.ASSIGNMENT).toString(), engine.catalogue());
        GraderSettings settings = GraderSettings.of(
                        new WallSettings(SandboxMode.AUTO, true, WorkerUser.UNPRIVILEGED), language, notice -> {})
                .withLowMemory();
        StudentResult result;
        try (Grader grader = new Grader(engine, assignment, settings)) {
            result =
                    grader.grade(UnreadSubmission.at(root.resolve("submission")).read(language));
        }
        Path results = root.resolve("results");
        AtomicFile.write(
                results.resolve("results.json"),
                ServiceFiles.of(new GradescopeResults(language).of(result, assignment)),
                results);
    }
}
