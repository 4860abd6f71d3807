package bitgrade.harness.engine.differential.checks;

import bitgrade.authoring.Exercise;
import bitgrade.harness.compile.solution.SolutionLookup;
import bitgrade.harness.engine.differential.oracle.ReferenceOracle;
import bitgrade.harness.engine.differential.rubric.DeclaredExercise;
import bitgrade.harness.model.assignment.Assignment;
import bitgrade.harness.model.result.CheckResult;
import bitgrade.harness.sandbox.LocalEndpoint;
import bitgrade.harness.sandbox.instrument.Instrumenter;
import bitgrade.harness.support.classfile.ClassFiles;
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
        ExerciseJudge.Candidate candidate =
                new ExerciseJudge.Candidate(new LocalEndpoint(instrumenter.instrument(classes, true)));
        DeclaredExercise declared = new DeclaredExercise(exercise);
        return new ExerciseJudge(
                        declared,
                        Assignment.Task.of(declared),
                        ReferenceOracle.forGrading(exercise, instrumenter),
                        1,
                        Locale.ENGLISH)
                .judge(new SolutionLookup.Found(solution.getName()), candidate)
                .checks();
    }
}
