package bitgrade.harness.model.assignment;

import bitgrade.harness.model.result.Adjustment;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The deadline, the late penalty, and the exceptions made for single students. It changes no verdict.
 *
 * @param zone that of any time without an offset
 */
public record DeadlinePolicy(
        @Nullable ZoneId zone, @Nullable ZonedDateTime deadline, LatePenalty penalty, List<StudentRule> entries) {
    public static final DeadlinePolicy NONE = new DeadlinePolicy(null, null, LatePenalty.NONE, List.of());

    /** An adjustment for one student; with a deadline, an extension. */
    public record StudentRule(
            StudentName who,
            Adjustment adjustment,
            @Nullable ZonedDateTime deadline) {}

    /** Whether it can change a score. */
    public boolean adjusts() {
        return penalty.percent() > 0 || !entries.isEmpty();
    }
}
