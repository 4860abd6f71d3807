package bitgrade.harness.output.gradebook;

import bitgrade.harness.support.csv.CsvRow;
import bitgrade.harness.support.csv.CsvSheet;
import bitgrade.harness.support.text.IoReasons;
import bitgrade.harness.support.text.UserError;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Finds a roster's separator and platform from its header, which may lie below a title. */
final class RosterFile {
    private static final int MOST_BYTES = 64 << 20;
    private static final int MOST_TITLE_ROWS = 20;

    private RosterFile() {}

    static Roster read(Path file) {
        byte[] bytes = bytes(file);
        for (char separator : ",;\t".toCharArray()) {
            CsvSheet sheet = new CsvSheet(bytes, separator);
            for (CsvRow header : sheet.rows().stream().limit(MOST_TITLE_ROWS).toList()) {
                if (MoodleWorksheet.isHeader(header) || CanvasGradebook.isHeader(header)) {
                    return new Roster(sheet, gradebook(file, sheet, header));
                }
            }
        }
        throw new UserError(file + " is not a Moodle grading worksheet (with the columns Identifier and Grade), nor a"
                + " Canvas gradebook (Student and ID). Give the CSV file as it was downloaded, not a workbook. A worksheet"
                + " may be in English, French, German or Spanish. For another language, switch Moodle to English in your"
                + " user menu, download the worksheet again, and stay in English to upload it.");
    }

    private static Gradebook gradebook(Path file, CsvSheet sheet, CsvRow header) {
        if (!sheet.isIntact()) {
            throw new UserError(file + " is cut off, or its encoding is damaged. Download it again.");
        }
        if (sheet.openQuote() > 0) {
            throw damaged(file, sheet.openQuote(), "a quote is never closed");
        }
        List<CsvRow> rows = sheet.rows().stream()
                .skip(header.number())
                .filter(row -> !row.isBlank())
                .toList();
        for (CsvRow row : rows) {
            // A stray separator moves the cells after it, and the grade would land in another column.
            int width = header.cells().size();
            if (row.cells().stream().skip(width).anyMatch(cell -> !cell.text().isEmpty())) {
                throw damaged(file, row.number(), "there are more cells than in the header");
            }
        }
        Gradebook gradebook = MoodleWorksheet.isHeader(header)
                ? new MoodleWorksheet(file, header, rows)
                : new CanvasGradebook(file, header, rows);
        if (gradebook.members().isEmpty()) {
            throw new UserError(file + " lists no student. Download it again, without a filter.");
        }
        return gradebook;
    }

    private static UserError damaged(Path file, int row, String how) {
        return new UserError(file + ", row " + row + ": " + how + ". Mend the row, or download the file again.");
    }

    private static byte[] bytes(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES) {
                throw new UserError(file + " is too large to be a roster. Check the path.");
            }
            return bytes;
        } catch (IOException e) {
            throw new UserError("Cannot read the roster " + file + ": " + IoReasons.of(e) + ".", e);
        }
    }
}
