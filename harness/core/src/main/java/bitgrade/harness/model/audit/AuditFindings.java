package bitgrade.harness.model.audit;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The audit of one exercise.
 *
 * @param referenceFaults what went wrong with the reference itself, under any of the seeds; no mutant is tried then
 * @param stale the names in the list of survivors that are no survivor
 */
public record AuditFindings(
        String exercise, List<String> referenceFaults, List<MutantResult> mutants, List<String> stale) {
    /** All that an audit needs to know of a solution. */
    public enum Verdict {
        PASSED,
        FAILED,
        /** Nothing failed, but some check is left for final grading. */
        UNDECIDED
    }
    /**
     * What became of one mutant.
     *
     * @param reason why its answers are right, if the list of survivors says
     */
    public record MutantResult(
            String name,
            String place,
            String change,
            Verdict grading,
            Verdict kit,
            @Nullable String reason) {
        public boolean caught() {
            return grading == Verdict.FAILED;
        }

        public boolean explained() {
            return !caught() && reason != null;
        }

        public boolean caughtByKit() {
            return kit == Verdict.FAILED;
        }

        /** The kit says that it cannot tell, and final grading does. */
        public boolean leftForFinal() {
            return caught() && kit == Verdict.UNDECIDED;
        }

        /** A reason is void once any check shows that the mutant is wrong. */
        public boolean isHole() {
            return caught() ? kit == Verdict.PASSED : reason == null || caughtByKit();
        }
    }

    public long count(Predicate<MutantResult> which) {
        return mutants.stream().filter(which).count();
    }

    public boolean isClean() {
        return referenceFaults.isEmpty() && count(MutantResult::isHole) == 0;
    }
}
