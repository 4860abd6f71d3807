package bitgrade.harness.model.result;

import bitgrade.harness.model.submission.Handin;
import bitgrade.harness.model.submission.Origin;
import bitgrade.harness.model.submission.Origin.Person;
import bitgrade.harness.model.submission.Origin.Platform;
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
                .withHandin(
                        new Handin(name, new Origin(platform, name, id, false, List.of(people), false, 1, null), null));
    }
}
