package bitgrade.harness.model.assignment;

import bitgrade.harness.model.exercise.CheckDescriptor;
import bitgrade.harness.model.exercise.ExerciseDescriptor;
import bitgrade.harness.model.exercise.ExerciseSet;
import bitgrade.harness.model.result.Points;
import java.util.List;
import java.util.stream.Collectors;

/** What is graded. */
public record Assignment(String name, long seed, List<Task> tasks, DeadlinePolicy policy, CourseRules rules) {
    public static final long DEFAULT_SEED = 1;

    /** Any seed will do that is not the default for grading. */
    public static final long DEFAULT_PRACTICE_SEED = 0x5EED;

    public static final double DEFAULT_POINTS = 10;

    /** An assignment with no deadline and no adjustments. */
    public Assignment(String name, long seed, List<Task> tasks) {
        this(name, seed, tasks, DeadlinePolicy.NONE, CourseRules.DEFAULT);
    }

    public Assignment withSeed(long other) {
        return new Assignment(name, other, tasks, policy, rules);
    }

    public Assignment withTasks(List<Task> others) {
        return new Assignment(name, seed, others, policy, rules);
    }

    /** The assignment as students may see it: under another seed, and naming nobody. */
    public Assignment forPractice(long practiceSeed) {
        return new Assignment(name, practiceSeed, tasks, DeadlinePolicy.NONE, rules);
    }

    /**
     * One exercise and its points.
     *
     * @param checks those that share the points by weight; there is at least one
     * @param heldBack those of them that a kit leaves for final grading
     */
    public record Task(
            ExerciseDescriptor exercise, double points, List<CheckDescriptor> checks, List<CheckDescriptor> heldBack) {
        /** The checks that a kit runs. */
        public List<CheckDescriptor> practised() {
            return checks.stream().filter(check -> !heldBack.contains(check)).toList();
        }

        public String id() {
            return exercise.id();
        }

        public static Task of(ExerciseDescriptor exercise) {
            return new Task(exercise, DEFAULT_POINTS, exercise.checks(), exercise.hidden());
        }

        /** The part of the points that one check earns, unrounded. */
        public double pointsOf(CheckDescriptor check) {
            double all = checks.stream().mapToDouble(CheckDescriptor::weight).sum();
            return all == 0 ? points / checks.size() : points * check.weight() / all;
        }
    }

    /** All of a set, with the defaults. */
    public static Assignment of(ExerciseSet set) {
        return of(List.of(set));
    }

    /** All of several sets, under their names joined by plus signs. */
    public static Assignment of(List<ExerciseSet> sets) {
        return new Assignment(
                sets.stream().map(ExerciseSet::name).collect(Collectors.joining("+")),
                DEFAULT_SEED,
                sets.stream()
                        .flatMap(set -> set.exercises().stream())
                        .map(Task::of)
                        .toList());
    }

    public double maxScore() {
        return Points.round(tasks.stream().mapToDouble(Task::points).sum());
    }
}
