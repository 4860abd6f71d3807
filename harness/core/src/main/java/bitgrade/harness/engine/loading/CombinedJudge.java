package bitgrade.harness.engine.loading;

import bitgrade.harness.compile.CompileTarget;
import bitgrade.harness.compile.CompiledSubmission;
import bitgrade.harness.engine.Judge;
import bitgrade.harness.model.assignment.Assignment;
import bitgrade.harness.model.result.ExerciseResult;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Hands each exercise to the judge of its engine. */
record CombinedJudge(Map<String, Judge> byExercise) implements Judge {
    @Override
    public CompileTarget target() {
        return CompileTarget.union(
                byExercise.values().stream().distinct().map(Judge::target).toList());
    }

    @Override
    public boolean isPractice() {
        return byExercise.values().stream().anyMatch(Judge::isPractice);
    }

    /** One session at a time, so that a student never needs the memory of two workers. */
    @Override
    public Session open() {
        Judge first = byExercise.values().iterator().next();
        return new Session() {
            private Judge judge = first;
            private Session session = first.open();

            @Override
            public List<ExerciseResult> judge(List<Assignment.Task> tasks, CompiledSubmission program) {
                Map<String, ExerciseResult> results = new HashMap<>();
                tasks.stream()
                        .collect(Collectors.groupingBy(
                                task -> Objects.requireNonNull(byExercise.get(task.id())),
                                LinkedHashMap::new,
                                Collectors.toList()))
                        .forEach((next, own) -> {
                            if (!next.equals(judge)) {
                                session.close();
                                judge = next;
                                session = next.open();
                            }
                            session.judge(own, program).forEach(result -> results.put(result.id(), result));
                        });
                return tasks.stream()
                        .map(task -> Objects.requireNonNull(results.get(task.id())))
                        .toList();
            }

            @Override
            public void close() {
                session.close();
            }
        };
    }
}
