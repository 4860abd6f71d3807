package bitgrade.harness.output.gradebook;

import bitgrade.harness.model.result.StudentResult;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;

/** A gradebook's maximum, and how it writes numbers. */
record GradeScale(BigDecimal maximum, boolean decimalComma) {
    /** Reads a positive number, whose last point or comma is its decimal mark, as Canvas has it. */
    static Optional<GradeScale> read(String cell, boolean commaIfNone) {
        String number = cell.replaceAll("[ '\u2019]", "");
        if (!number.matches("\\d{1,9}|(\\d{1,9}|\\d{1,3}(,\\d{3})+(?=\\.)|\\d{1,3}(\\.\\d{3})+(?=,))[.,]\\d{1,9}")) {
            return Optional.empty();
        }
        boolean comma = number.matches("\\d+") ? commaIfNone : number.matches(".*,\\d+");
        BigDecimal maximum =
                new BigDecimal(number.replaceAll("[.,](?=.*[.,])", "").replace(',', '.'));
        return maximum.signum() > 0 ? Optional.of(new GradeScale(maximum, comma)) : Optional.empty();
    }

    /** The grade in hundredths, and never above the maximum, since Moodle drops such a grade without a word. */
    String grade(StudentResult result) {
        String grade = BigDecimal.valueOf(result.score())
                .multiply(maximum)
                .divide(BigDecimal.valueOf(result.maxScore()), 2, RoundingMode.HALF_UP)
                .min(maximum)
                .toPlainString();
        return decimalComma ? grade.replace('.', ',') : grade;
    }
}
