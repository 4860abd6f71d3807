package bitgrade.harness.support.csv;

import bitgrade.harness.support.csv.CsvSheet.Cell;
import bitgrade.harness.support.text.NameKey;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One row of a sheet, numbered as a spreadsheet does. */
public record CsvRow(int number, List<Cell> cells) {
    /** The text of a cell, which is empty if there is no such column. */
    public String text(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column).text() : "";
    }

    /** An id, without the ".0" that a program adds when it takes the column for numbers. */
    public String id(int column) {
        return text(column).replaceFirst("^(\\d+)[.,]0+$", "$1");
    }

    /** The first column that has one of these titles, or -1. */
    public int column(String... titles) {
        List<String> keys = Stream.of(titles).map(NameKey::of).toList();
        return IntStream.range(0, cells.size())
                .filter(column -> keys.contains(NameKey.of(text(column))))
                .findFirst()
                .orElse(-1);
    }

    public boolean isBlank() {
        return cells.stream().allMatch(cell -> cell.text().isEmpty());
    }
}
