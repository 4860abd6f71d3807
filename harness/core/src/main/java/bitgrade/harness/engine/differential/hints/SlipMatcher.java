package bitgrade.harness.engine.differential.hints;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Decides whether a student makes a known slip. A wrong hint is worse than none, so each rule needs many cases. */
public final class SlipMatcher {
    private static final double NEARLY_ALL = 0.8;
    private static final double MOST = 0.6;
    private static final int SEVERAL = 4;
    private static final int MANY = 8;
    private static final double SLOPE_TOLERANCE = 0.2;

    /** Cases that both get right, that one alone gets wrong, and that both get wrong. */
    private int bothRight;

    private int onlySlipWrong;
    private int onlyStudentWrong;
    private int bothWrong;

    /** Of those that both get wrong: alike in any way, and with the very same answer. */
    private int alike;

    private int sameAnswer;
    private final Set<Long> distinctAnswers = new HashSet<>();

    private SlipMatcher(List<Long> student, List<Long> slip) {
        for (int i = 0; i < Math.min(student.size(), slip.size()); i++) {
            count(student.get(i), slip.get(i));
        }
    }

    /**
     * A slip that a student makes.
     *
     * @param sameInputs whether both fail on the very same cases
     */
    public record Match(KnownSlip slip, boolean sameInputs) {
        /** Given the marks of both on one case. */
        public boolean explains(long student, long ofSlip) {
            return !passes(student) && !passes(ofSlip) && (sameInputs || student == ofSlip);
        }
    }

    /** The slip that fits best, unless none fits or two hints fit equally. */
    public static Optional<Match> match(Behaviour student, List<KnownSlip> slips) {
        double best = slips.stream()
                .mapToDouble(slip -> score(student, slip.behaviour()))
                .max()
                .orElse(0);
        List<KnownSlip> fitting = slips.stream()
                .filter(slip -> best > 0 && score(student, slip.behaviour()) >= best)
                .toList();
        return fitting.stream().map(KnownSlip::hint).distinct().count() == 1
                ? Optional.of(new Match(
                        fitting.get(0),
                        new SlipMatcher(
                                        student.marks(),
                                        fitting.get(0).behaviour().marks())
                                .failsOnTheSame()))
                : Optional.empty();
    }

    public static Optional<String> hint(Behaviour student, List<KnownSlip> slips) {
        return match(student, slips).map(match -> match.slip.hint());
    }

    private boolean failsOnTheSame() {
        return onlySlipWrong == 0 && onlyStudentWrong == 0;
    }

    private static double score(Behaviour student, Behaviour slip) {
        if (student.exponent() > 0) {
            double gap = Math.abs(student.exponent() - slip.exponent());
            return gap <= SLOPE_TOLERANCE * slip.exponent() ? 1 / (1 + gap) : 0;
        }
        return new SlipMatcher(student.marks(), slip.marks()).score();
    }

    private void count(long student, long slip) {
        if (passes(student) || passes(slip)) {
            bothRight += student == 0 && slip == 0 ? 1 : 0;
            onlySlipWrong += passes(slip) ? 0 : 1;
            onlyStudentWrong += passes(student) ? 0 : 1;
            return;
        }
        bothWrong++;
        alike += student == slip ? 1 : 0;
        if (student == slip && student > 0) {
            sameAnswer++;
            distinctAnswers.add(student);
        }
    }

    private static boolean passes(long mark) {
        return mark == 0 || mark == Behaviour.REJECTED;
    }

    private double score() {
        int eitherWrong = bothWrong + onlySlipWrong + onlyStudentWrong;
        double share = eitherWrong == 0 ? 0 : (double) alike / eitherWrong;
        boolean sameInputs = failsOnTheSame() && bothRight >= MANY;
        // Where there is one wrong answer, as for a boolean, any two faults give it.
        boolean sameWrongAnswers =
                sameAnswer >= SEVERAL && share >= NEARLY_ALL && (distinctAnswers.size() > 1 || onlyStudentWrong == 0);
        // A slip that shows on very few inputs is told by those together with all that it gets right.
        boolean sameRareAnswers = sameInputs && sameAnswer > 0 && alike == eitherWrong;
        if (sameWrongAnswers || sameRareAnswers) {
            return 2 + share;
        }
        // The student may have a second fault, or may have written the slip so that it goes wrong in another way.
        boolean slipAmongOtherFaults = distinctAnswers.size() >= SEVERAL
                && sameAnswer >= MOST * (bothWrong + onlySlipWrong)
                && (onlyStudentWrong > 0 || onlySlipWrong == 0 || alike == bothWrong);
        return slipAmongOtherFaults || (sameInputs && bothWrong >= SEVERAL) ? 1 + share : 0;
    }
}
