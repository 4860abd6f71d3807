package bitgrade.harness.packaging.bundle;

import bitgrade.harness.model.result.CheckResult;
import bitgrade.harness.model.result.ExerciseResult;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A check's points in whole hundredths. A result rounds each check alone, but services add checks up, so an exercise's
 * shares make exactly its score and its maximum.
 */
record CheckPoints(CheckResult check, long most) {
    static final int PER_POINT = 100;

    /** In the order of the checks, without those that are left for final grading. */
    static List<CheckPoints> of(ExerciseResult exercise) {
        List<CheckResult> checks = exercise.checks().stream()
                .filter(check -> !check.leftForFinal())
                .toList();
        long earned = Math.round(exercise.score() * PER_POINT);
        long lost = Math.round(exercise.maxScore() * PER_POINT) - earned;
        List<CheckPoints> shares = new ArrayList<>();
        shares.addAll(divide(earned, checks.stream().filter(CheckPoints::passed).toList()));
        shares.addAll(
                divide(lost, checks.stream().filter(check -> !passed(check)).toList()));
        shares.sort(Comparator.comparingInt(share -> checks.indexOf(share.check)));
        return shares;
    }

    boolean passed() {
        return passed(check);
    }

    long score() {
        return passed() ? most : 0;
    }

    private static boolean passed(CheckResult check) {
        return check.status() == CheckResult.Status.PASSED || check.broken();
    }

    /** Rounds the running total, so that no error builds up. */
    private static List<CheckPoints> divide(long total, List<CheckResult> checks) {
        double all = checks.stream().mapToDouble(CheckResult::maxScore).sum();
        List<CheckPoints> shares = new ArrayList<>();
        double sofar = 0;
        long given = 0;
        for (CheckResult check : checks) {
            sofar += check.maxScore();
            long due = all == 0 ? total : Math.round(total * sofar / all);
            shares.add(new CheckPoints(check, due - given));
            given = due;
        }
        return shares;
    }
}
