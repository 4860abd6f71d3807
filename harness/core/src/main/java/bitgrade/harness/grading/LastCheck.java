package bitgrade.harness.grading;

import bitgrade.harness.compile.javac.EarlierBuild;
import bitgrade.harness.engine.scoring.ExerciseScore;
import bitgrade.harness.model.assignment.Assignment;
import bitgrade.harness.model.result.CheckResult;
import bitgrade.harness.model.result.CheckVerdict;
import bitgrade.harness.model.result.ExerciseResult;
import bitgrade.harness.model.result.StudentResult;
import bitgrade.harness.support.files.Digest;
import bitgrade.harness.support.files.PropertiesFile;
import bitgrade.harness.support.files.UserCache;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;

/** How the work in one place was built and what it passed at its last check, kept in the user's cache. The next check does only the rest. */
final class LastCheck {
    private final UserCache cache = UserCache.ofThisUser();
    private final String key;
    private final String buildKey;
    private final Map<String, ExerciseScore> scores = new HashMap<>();

    /** The run is all that verdicts depend on beside the work. */
    LastCheck(Path work, String run, Assignment assignment, boolean practice, Locale language) {
        String hash = new Digest().add(work.toAbsolutePath().normalize(), run).hex();
        this.key = "check-" + hash;
        this.buildKey = "build-" + hash;
        assignment.tasks().forEach(task -> scores.put(task.id(), new ExerciseScore(task, practice, language)));
    }

    EarlierBuild build() {
        return cache.read(buildKey).map(EarlierBuild::read).orElseGet(EarlierBuild::none);
    }

    ExerciseResultCache passed() {
        Properties stored = cache.read(key).map(PropertiesFile::read).orElseGet(Properties::new);
        List<ExerciseResult> results = new ArrayList<>();
        Map<String, String> hashes = new HashMap<>();
        for (String id : stored.stringPropertyNames()) {
            String[] hashAndSolution = stored.getProperty(id).split(" ", 2);
            hashes.put(id, hashAndSolution[0]);
            results.add(allPassed(id, hashAndSolution[1]));
        }
        return new ExerciseResultCache(results, hashes);
    }

    /** Only where every check passed, since such a result can be told again from the solution's name alone. */
    void keep(StudentResult result, Map<String, String> hashes, EarlierBuild build) {
        cache.write(buildKey, build.bytes());
        Properties stored = new Properties();
        for (ExerciseResult exercise : result.exercises()) {
            if (exercise.solution() != null
                    && exercise.checks().stream()
                            .allMatch(check ->
                                    check.status() == CheckResult.Status.PASSED || isHeldBack(exercise.id(), check))) {
                stored.put(exercise.id(), hashes.get(exercise.id()) + " " + exercise.solution());
            }
        }
        cache.write(key, PropertiesFile.bytes(stored));
    }

    private boolean isHeldBack(String id, CheckResult check) {
        return Objects.requireNonNull(scores.get(id)).open().stream()
                .noneMatch(open -> open.id().equals(check.id()));
    }

    private ExerciseResult allPassed(String id, String solution) {
        return Objects.requireNonNull(scores.get(id)).ran(solution, check -> CheckVerdict.passed());
    }
}
