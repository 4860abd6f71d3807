package bitgrade.harness.packaging.bundle;

import bitgrade.harness.engine.Engine;
import bitgrade.harness.engine.ExerciseSources;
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
        String file =
                root.resolve("source").resolve(GradescopeBundle.ASSIGNMENT).toString();
        WallSettings walls = new WallSettings(SandboxMode.AUTO, true, WorkerUser.UNPRIVILEGED);
        Engine engine = EngineLoader.load(new ExerciseSources(
                own(root, ".jar"), own(root, ".zip"), List.of(), AssignmentFinder.rulesOf(file), walls));
        Assignment assignment = AssignmentFinder.find(file, engine.catalogue());
        engine.verify(assignment, notice -> {});
        GraderSettings settings =
                GraderSettings.of(walls, language, notice -> {}).withLowMemory();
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

    private static List<Path> own(Path root, String extension) {
        return Stream.iterate(1, number -> number + 1)
                .map(number ->
                        root.resolve("source").resolve(GradescopeBundle.OWN).resolve(number + extension))
                .takeWhile(Files::exists)
                .toList();
    }
}
