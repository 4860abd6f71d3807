package bitgrade.harness.model.assignment;

import bitgrade.harness.model.result.Adjustment;
import bitgrade.harness.model.result.Points;
import bitgrade.harness.support.text.Messages;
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
public record LatePenalty(double percent, boolean daily, double cap, Duration grace) {
    public static final LatePenalty NONE = new LatePenalty(0, false, 0, Duration.ZERO);

    /** Past the grace period, days count from the deadline itself, by the clocks of its zone. */
    public Optional<Adjustment> of(double earned, ZonedDateTime submitted, ZonedDateTime deadline, Messages messages) {
        if (!submitted.isAfter(deadline.plus(grace))) {
            return Optional.empty();
        }
        long whole = ChronoUnit.DAYS.between(deadline, submitted);
        long days = Math.max(1, submitted.isAfter(deadline.plusDays(whole)) ? whole + 1 : whole);
        return Optional.of(charge(earned, days, messages.get(days == 1 ? "late.day" : "late.days", days), messages));
    }

    /** A platform's mark proves one started day, and no more. */
    public Adjustment ofMark(double earned, Messages messages) {
        return charge(earned, 1, messages.get("late.marked"), messages);
    }

    private Adjustment charge(double earned, long days, String why, Messages messages) {
        double lost = Math.min(cap, daily ? percent * days : percent);
        String cost = lost == 0
                ? messages.get("late.free")
                : messages.get("late.cost", Points.show(lost, messages.language()));
        return new Adjustment(Adjustment.Kind.LATE, Points.round(-earned * lost / 100), why + " " + cost);
    }
}
