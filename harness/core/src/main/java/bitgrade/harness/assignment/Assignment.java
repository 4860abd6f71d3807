package bitgrade.harness.assignment;

import bitgrade.authoring.Exercise;
import bitgrade.authoring.Pack;
import bitgrade.harness.catalogue.Check;
import bitgrade.harness.result.Points;
import java.util.List;
import java.util.stream.Collectors;

/** What is graded. */
public record Assignment(String name, long seed, List<Task> tasks, Policy policy, CompileRules rules) {
    public static final long DEFAULT_SEED = 1;
    public static final double DEFAULT_POINTS = 10;

    /** An assignment with no deadline and no adjustments. */
    public Assignment(String name, long seed, List<Task> tasks) {
        this(name, seed, tasks, Policy.NONE, CompileRules.DEFAULT);
    }

    public Assignment withSeed(long other) {
        return new Assignment(name, other, tasks, policy, rules);
    }

    /** The assignment as students may see it: under another seed, and naming nobody. */
    public Assignment forPractice(long practiceSeed) {
        return new Assignment(name, practiceSeed, tasks, Policy.NONE, rules);
    }

    /**
     * One exercise and its points.
     *
     * @param checks those that share the points by weight; there is at least one
     * @param heldBack those of them that a kit leaves for final grading
     */
    public record Task(Exercise exercise, double points, List<Check> checks, List<Check> heldBack) {
        /** The checks that a kit runs. */
        public List<Check> practised() {
            return checks.stream().filter(check -> !heldBack.contains(check)).toList();
        }

        public static Task of(Exercise exercise) {
            return new Task(exercise, DEFAULT_POINTS, Check.allOf(exercise), List.of());
        }

        /** The part of the points that one check earns, unrounded. */
        public double pointsOf(Check check) {
            return points
                    * check.weight()
                    / checks.stream().mapToDouble(Check::weight).sum();
        }
    }

    /** All of a pack, with the defaults. */
    public static Assignment of(Pack pack) {
        return of(List.of(pack));
    }

    /** All of several packs, under their names joined by plus signs. */
    public static Assignment of(List<? extends Pack> packs) {
        return new Assignment(
                packs.stream().map(Pack::name).collect(Collectors.joining("+")),
                DEFAULT_SEED,
                packs.stream()
                        .flatMap(pack -> pack.exercises().stream())
                        .map(Task::of)
                        .toList());
    }

    public double maxScore() {
        return Points.round(tasks.stream().mapToDouble(Task::points).sum());
    }
}
