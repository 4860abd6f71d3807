package bitgrade.harness.packaging.kit;

import bitgrade.harness.engine.FailingCall;
import bitgrade.harness.grading.Grader;
import bitgrade.harness.grading.GraderSettings;
import bitgrade.harness.grading.folder.CodeLocations;
import bitgrade.harness.intake.UnreadSubmission;
import bitgrade.harness.model.result.CheckResult;
import bitgrade.harness.model.result.ExerciseResult;
import bitgrade.harness.model.result.StudentResult;
import bitgrade.harness.sandbox.walls.SandboxMode;
import bitgrade.harness.sandbox.walls.WallSettings;
import bitgrade.harness.support.text.Messages;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;

/** The verdicts on a student's project, with the calls that failed. */
record ProjectVerdicts(KitManifest manifest, StudentResult result, List<FailingCall> replays) {
    /** The project is the folder that holds the checker, whatever working folder an IDE picks. */
    static ProjectVerdicts aroundThisJar() {
        InstalledKit kit = InstalledKit.find()
                .orElseThrow(() -> new IllegalStateException("These tests need " + CheckerJar.NAME + "."));
        Path project = CodeLocations.ofHarness().resolveSibling("");
        Locale language = kit.manifest().language();
        List<FailingCall> replays = new CopyOnWriteArrayList<>();
        // Students run their own code, so the lack of a sandbox is no news to them.
        GraderSettings settings = GraderSettings.of(WallSettings.of(SandboxMode.OFF), language, notice -> {})
                .withFailingCalls(replays::add);
        try (Grader grader = new Grader(kit.engine(), kit.manifest().assignment(), settings)) {
            return new ProjectVerdicts(
                    kit.manifest(), grader.grade(UnreadSubmission.at(project).read(language)), replays);
        }
    }

    ExerciseResult exercise(String id) {
        return result.exercises().stream()
                .filter(exercise -> exercise.id().equals(id))
                .findFirst()
                .orElseThrow(() -> unknown(id));
    }

    CheckResult check(String exerciseId, String id) {
        return exercise(exerciseId).checks().stream()
                .filter(check -> check.id().equals(id))
                .findFirst()
                .orElseThrow(() -> unknown(id));
    }

    boolean holdsBack(String exerciseId, String checkId) {
        return manifest.assignment().tasks().stream()
                .filter(task -> task.exercise().id().equals(exerciseId))
                .flatMap(task -> task.heldBack().stream())
                .anyMatch(check -> check.id().equals(checkId));
    }

    Optional<FailingCall> replay(String exerciseId, String checkId) {
        return replays.stream()
                .filter(replay ->
                        replay.exercise().equals(exerciseId) && replay.check().equals(checkId))
                .findFirst();
    }

    private IllegalArgumentException unknown(String id) {
        return new IllegalArgumentException(
                Messages.of(ProjectVerdicts.class, manifest.language()).get("unknown", id));
    }
}
