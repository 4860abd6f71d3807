package bitgrade.harness.model.evidence;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A line that is likely to be at fault.
 *
 * @param checks the ids of the failed checks that it bears on
 * @param excerpt the line with a few around it, if the source was handed in
 */
public record Suspect(
        String file,
        int line,
        String reason,
        List<String> checks,
        @Nullable Listing excerpt) {}
