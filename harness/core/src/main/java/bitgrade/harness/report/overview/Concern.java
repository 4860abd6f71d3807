package bitgrade.harness.report.overview;

import bitgrade.harness.result.Cause;
import bitgrade.harness.result.CheckResult;
import bitgrade.harness.result.ExerciseResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A student whose score a person should look at, and why. */
public record Concern(Student student, List<Reason> reasons) {
    private static final List<Cause> SUSPECT =
            List.of(Cause.BARRED_API, Cause.CPU_BACKSTOP, Cause.WALL_BACKSTOP, Cause.CRASH);

    /**
     * One reason, told once however many checks it failed.
     *
     * @param kind UNREADABLE, or the name of a {@link Cause}
     * @param exercises the ids of those in which it happened
     * @param messages what the student was told: the notes, or the first failure
     */
    public record Reason(String kind, List<String> exercises, List<String> messages) {}

    static List<Concern> among(List<Student> students) {
        return students.stream()
                .map(Concern::about)
                .filter(concern -> !concern.reasons.isEmpty())
                .toList();
    }

    private static Concern about(Student student) {
        List<Reason> reasons = new ArrayList<>();
        if (student.result().unreadable()) {
            reasons.add(new Reason("UNREADABLE", List.of(), student.result().notes()));
        }
        for (Cause cause : SUSPECT) {
            List<ExerciseResult> hit = student.result().exercises().stream()
                    .filter(exercise -> exercise.checks().stream().anyMatch(check -> check.cause() == cause))
                    .toList();
            if (!hit.isEmpty()) {
                List<String> first = hit.get(0).checks().stream()
                        .filter(check -> check.cause() == cause)
                        .map(CheckResult::message)
                        .filter(Objects::nonNull)
                        .limit(1)
                        .toList();
                reasons.add(new Reason(
                        cause.name(), hit.stream().map(ExerciseResult::id).toList(), first));
            }
        }
        return new Concern(student, reasons);
    }
}
