package bitgrade.harness.output.gradebook;

import bitgrade.harness.model.submission.Origin.Platform;
import bitgrade.harness.support.csv.CsvSheet;
import java.util.List;
import java.util.Optional;

/** Where one platform's file keeps its students and grades. */
interface Gradebook {
    /** What a row tells of the handing in. Dates are in ISO 8601, without an offset. */
    record HandinDetails(Optional<String> submitted, Optional<String> due, boolean draft) {}

    Platform platform();

    List<RosterStudent> members();

    /** The column of an assignment's grades; a UserError if it cannot be told. */
    int column(String assignment);

    /** What full marks are worth; a UserError if the file does not say. */
    GradeScale scale(RosterStudent member, int column);

    /** Whether the platform will ignore a new grade. */
    default boolean isLocked(RosterStudent member) {
        return false;
    }

    default HandinDetails details(RosterStudent member) {
        return new HandinDetails(Optional.empty(), Optional.empty(), false);
    }

    /** The cells that the upload leaves out, when this column is filled. */
    default List<CsvSheet.Cell> unwanted(int column) {
        return List.of();
    }
}
