package bitgrade.harness.judge;

import bitgrade.authoring.Exercise;
import bitgrade.harness.assignment.Assignment;
import bitgrade.harness.classes.ClassFiles;
import bitgrade.harness.compile.Lookup;
import bitgrade.harness.instrument.Instrumenter;
import bitgrade.harness.result.CheckResult;
import bitgrade.harness.sandbox.LocalEndpoint;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Grades nested classes of a test under an exercise that is nested there too. */
final class SamplePacks {
    private SamplePacks() {}

    static List<CheckResult> grade(Exercise exercise, Class<?> solution) {
        String api = exercise.api().getName();
        Instrumenter instrumenter =
                new Instrumenter(ClassFiles.closure(List.of(exercise.api()), name -> name.startsWith(api)), Set.of());
        Map<String, byte[]> classes = ClassFiles.closure(
                List.of(solution),
                name -> name.startsWith(solution.getNestHost().getName()));
        Judge.Candidate candidate = new Judge.Candidate(new LocalEndpoint(instrumenter.instrument(classes, true)));
        return new Judge(instrumenter, 1, Locale.ENGLISH)
                .judge(Assignment.Task.of(exercise), new Lookup.Found(solution.getName()), candidate)
                .checks();
    }
}
