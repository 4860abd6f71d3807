package bitgrade.harness.roster;

import bitgrade.harness.result.Origin.Platform;
import java.util.List;
import java.util.Optional;

/** Where one platform's file keeps its students and grades. */
interface Gradebook {
    Platform platform();

    List<Member> members();

    /** The column of an assignment's grades; a UserError if it cannot be told. */
    int column(String assignment);

    /** What full marks are worth; a UserError if the file does not say. */
    Scale scale(Member member, int column);

    /** Whether the platform will ignore a new grade. */
    default boolean isLocked(Member member) {
        return false;
    }

    /** When the member handed in, in ISO 8601 without an offset. */
    default Optional<String> submitted(Member member) {
        return Optional.empty();
    }
}
