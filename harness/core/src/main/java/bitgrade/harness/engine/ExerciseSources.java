package bitgrade.harness.engine;

import bitgrade.harness.model.assignment.CourseRules;
import bitgrade.harness.sandbox.walls.SandboxMode;
import bitgrade.harness.sandbox.walls.WallSettings;
import java.nio.file.Path;
import java.util.List;

/**
 * Where a user's own exercises come from.
 *
 * @param foreign folders that are no part of a pack or a suite even if they lie in it, such as the submissions
 * @param rules by which a suite is compiled and proved
 * @param walls behind which it is proved
 */
public record ExerciseSources(
        List<Path> packs, List<Path> suites, List<Path> foreign, CourseRules rules, WallSettings walls) {
    public static final ExerciseSources NONE =
            new ExerciseSources(List.of(), List.of(), List.of(), CourseRules.DEFAULT, WallSettings.of(SandboxMode.OFF));
}
