package bitgrade.harness.result;

import bitgrade.harness.result.Origin.Person;
import bitgrade.harness.result.Origin.Platform;
import java.util.List;

/** Results of one exercise that is worth 10 points. */
public final class SampleResults {
    private SampleResults() {}

    public static StudentResult of(String student, double score) {
        var exercise = new ExerciseResult(
                "one", "One", ExerciseResult.Status.FAILED, score, 10, null, null, List.of(), List.of());
        var environment = new StudentResult.Environment("1.0.0", 17, List.of());
        return StudentResult.judged(student, "week-1", 1, List.of(), false, List.of(exercise), environment, 5);
    }

    public static StudentResult from(Platform platform, String name, String id, double score, Person... people) {
        return of(name + "-" + id, score)
                .withOrigin(new Origin(platform, name, id, false, List.of(people), false, 1, null), null);
    }
}
