package bitgrade.harness.assignment;

import bitgrade.harness.result.Adjustment;
import bitgrade.harness.result.Points;
import bitgrade.harness.text.Texts;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Optional;

/**
 * What late work loses.
 *
 * @param percent of the points earned
 * @param cap the most percent that can be lost
 */
record LatePenalty(double percent, boolean daily, double cap, Duration grace) {
    static final LatePenalty NONE = new LatePenalty(0, false, 0, Duration.ZERO);

    /** Past the grace period, days count from the deadline itself, by the clocks of its zone. */
    Optional<Adjustment> of(double earned, ZonedDateTime submitted, ZonedDateTime deadline, Texts texts) {
        if (!submitted.isAfter(deadline.plus(grace))) {
            return Optional.empty();
        }
        long whole = ChronoUnit.DAYS.between(deadline, submitted);
        long days = Math.max(1, submitted.isAfter(deadline.plusDays(whole)) ? whole + 1 : whole);
        return Optional.of(charge(earned, days, texts.get(days == 1 ? "late.day" : "late.days", days), texts));
    }

    /** A platform's mark proves one started day, and no more. */
    Adjustment ofMark(double earned, Texts texts) {
        return charge(earned, 1, texts.get("late.marked"), texts);
    }

    private Adjustment charge(double earned, long days, String why, Texts texts) {
        double lost = Math.min(cap, daily ? percent * days : percent);
        String cost = lost == 0 ? texts.get("late.free") : texts.get("late.cost", Points.show(lost, texts.language()));
        return new Adjustment(Adjustment.Kind.LATE, Points.round(-earned * lost / 100), why + " " + cost);
    }
}
