package bitgrade.harness.report;

import bitgrade.harness.result.CheckResult;
import bitgrade.harness.result.ExerciseResult;
import bitgrade.harness.result.Points;
import bitgrade.harness.result.StudentResult;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.regex.Pattern;

/**
 * What a student should do about a result.
 *
 * @param fixes the causes of lost points, the most urgent first
 * @param unstarted the exercises for which nothing, or only the stub, was handed in
 */
public record Advice(List<Fix> fixes, List<ExerciseResult> unstarted) {
    public static Advice on(StudentResult result, Locale language) {
        Pattern nothingFound = nothingFound(language);
        List<ExerciseResult> unstarted = result.exercises().stream()
                .filter(exercise -> isAbsent(exercise, nothingFound) || isStub(exercise))
                .toList();
        List<ExerciseResult> started = result.exercises().stream()
                .filter(exercise -> !unstarted.contains(exercise))
                .toList();
        return new Advice(Causes.of(started), unstarted);
    }

    public double unstartedPoints() {
        return Points.round(
                unstarted.stream().mapToDouble(ExerciseResult::maxScore).sum());
    }

    public boolean isUnstarted(String exercise) {
        return unstarted.stream().anyMatch(each -> each.id().equals(exercise));
    }

    /** The number, from 1, of the fix that a check is listed under, or 0. */
    public int numberOf(String exercise, String check) {
        for (int i = 0; i < fixes.size(); i++) {
            for (Loss loss : fixes.get(i).losses()) {
                if (loss.exercise().id().equals(exercise) && loss.check().id().equals(check)) {
                    return i + 1;
                }
            }
        }
        return 0;
    }

    private static boolean isAbsent(ExerciseResult exercise, Pattern nothingFound) {
        return exercise.status() == ExerciseResult.Status.MISSING
                && (exercise.message() == null
                        || nothingFound.matcher(exercise.message()).matches());
    }

    private static boolean isStub(ExerciseResult exercise) {
        List<CheckResult> checks = exercise.checks();
        return !checks.isEmpty() && checks.stream().allMatch(check -> new Loss(exercise, check).unwritten());
    }

    /** Only its words tell an absent solution from a near miss, such as a class that forgot "implements". */
    private static Pattern nothingFound(Locale language) {
        String words = ResourceBundle.getBundle(
                        "bitgrade.harness.compile.messages",
                        language,
                        ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES))
                .getString("missing");
        return Pattern.compile(Pattern.quote(words).replace("{0}", "\\E\\S+\\Q"));
    }
}
