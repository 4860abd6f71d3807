package bitgrade.harness.kit;

import bitgrade.harness.catalogue.Catalogue;
import bitgrade.harness.grader.Grader;
import bitgrade.harness.intake.Handin;
import bitgrade.harness.judge.Replay;
import bitgrade.harness.result.CheckResult;
import bitgrade.harness.result.ExerciseResult;
import bitgrade.harness.result.StudentResult;
import bitgrade.harness.run.Code;
import bitgrade.harness.sandbox.SandboxMode;
import bitgrade.harness.text.Texts;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;

/** The verdicts on a student's project, with the calls that failed. */
record ProjectRun(KitManifest manifest, StudentResult result, List<Replay> replays) {
    /** The project is the folder that holds the checker, whatever working folder an IDE picks. */
    static ProjectRun aroundThisJar() {
        KitPack pack = KitPack.installed()
                .orElseThrow(() -> new IllegalStateException("These tests need " + CheckerJar.NAME + "."));
        Catalogue catalogue = new Catalogue(List.of(pack));
        Path project = Code.of(catalogue).get(0).resolveSibling("");
        Locale language = pack.manifest().language();
        List<Replay> replays = new CopyOnWriteArrayList<>();
        // Students run their own code, so the lack of a sandbox is no news to them.
        Grader.Settings settings = new Grader.Settings(SandboxMode.OFF, 1, language, notice -> {});
        try (Grader grader = new Grader(catalogue, pack.manifest().assignment(), settings)) {
            StudentResult result = grader.grade(Handin.at(project).read(language), replays::add);
            return new ProjectRun(pack.manifest(), result, replays);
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

    Optional<Replay> replay(String exerciseId, String checkId) {
        return replays.stream()
                .filter(replay ->
                        replay.exercise().equals(exerciseId) && replay.check().equals(checkId))
                .findFirst();
    }

    private IllegalArgumentException unknown(String id) {
        return new IllegalArgumentException(
                Texts.beside(ProjectRun.class, manifest.language()).get("unknown", id));
    }
}
