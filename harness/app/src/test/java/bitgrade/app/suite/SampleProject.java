package bitgrade.app.suite;

import bitgrade.harness.engine.Engine;
import bitgrade.harness.engine.ExerciseSources;
import bitgrade.harness.engine.loading.EngineLoader;
import bitgrade.harness.grading.Grader;
import bitgrade.harness.grading.GraderSettings;
import bitgrade.harness.model.assignment.Assignment;
import bitgrade.harness.model.assignment.CourseRules;
import bitgrade.harness.model.assignment.DeadlinePolicy;
import bitgrade.harness.model.result.CheckResult;
import bitgrade.harness.model.result.StudentResult;
import bitgrade.harness.model.submission.Submission;
import bitgrade.harness.sandbox.walls.SandboxMode;
import bitgrade.harness.sandbox.walls.WallSettings;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A project that a test writes, and the grading of sources with it. */
public final class SampleProject {
    private final Path folder;
    private final List<String> notices = new ArrayList<>();

    public SampleProject(Path folder) {
        this.folder = folder;
    }

    public SampleProject with(String path, String text) throws IOException {
        return with(path, text.getBytes(StandardCharsets.UTF_8));
    }

    public SampleProject with(String path, byte[] bytes) throws IOException {
        Files.createDirectories(folder.resolve(path).getParent());
        Files.write(folder.resolve(path), bytes);
        return this;
    }

    public List<String> notices() {
        return notices;
    }

    public Grader grader(SandboxMode sandbox, boolean runDisabled) {
        CourseRules rules = new CourseRules(CourseRules.DEFAULT.release(), false, runDisabled);
        Engine engine = EngineLoader.load(
                new ExerciseSources(List.of(), List.of(folder), List.of(), rules, WallSettings.of(sandbox)));
        Assignment assignment = new Assignment(
                "sample", 1, Assignment.of(engine.catalogue().own()).tasks(), DeadlinePolicy.NONE, rules);
        engine.verify(assignment, notices::add);
        return new Grader(
                engine, assignment, GraderSettings.of(WallSettings.of(sandbox), Locale.ENGLISH, notice -> {}));
    }

    /** The checks of all the exercises, by their ids. */
    public static Map<String, CheckResult> checks(StudentResult result) {
        Map<String, CheckResult> checks = new LinkedHashMap<>();
        result.exercises().forEach(exercise -> exercise.checks().forEach(check -> checks.put(check.id(), check)));
        return checks;
    }

    public static Map<String, CheckResult> lost(StudentResult result) {
        Map<String, CheckResult> lost = checks(result);
        lost.values().removeIf(check -> check.status() == CheckResult.Status.PASSED);
        return lost;
    }

    public static Submission submission(String... pathsAndTexts) {
        List<Submission.Source> sources = new ArrayList<>();
        for (int i = 0; i < pathsAndTexts.length; i += 2) {
            sources.add(new Submission.Source(pathsAndTexts[i], pathsAndTexts[i + 1]));
        }
        return new Submission("sample", sources, List.of());
    }
}
