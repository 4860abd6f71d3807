package bitgrade.harness.support.csv;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import bitgrade.harness.support.files.TextDecoder;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A CSV file whose cells know where they lie, so that some can be replaced and every other byte kept. CSV libraries
 * forget how a cell was quoted.
 */
public final class CsvSheet {
    private final byte[] bytes;
    private final int markLength;
    // Latin-1 shows each byte of UTF-8 or a code page as one character, and so loses none.
    private final Charset view;
    private final String text;
    private final char separator;
    private final List<CsvRow> rows = new ArrayList<>();
    private int at;
    private int openQuoteRow;

    /** A cell's text, and the span that it takes, quotes included. */
    public record Cell(String text, int start, int end) {}

    public CsvSheet(byte[] bytes, char separator) {
        Charset charset = TextDecoder.declaredCharset(bytes).orElse(UTF_8);
        this.bytes = bytes;
        this.separator = separator;
        this.markLength = markLength(bytes, "\uFEFF".getBytes(charset));
        this.view = charset.equals(UTF_8) ? ISO_8859_1 : charset;
        this.text = new String(bytes, markLength, bytes.length - markLength, view);
        while (at < text.length()) {
            rows.add(row(rows.size() + 1));
        }
    }

    public List<CsvRow> rows() {
        return rows;
    }

    /** The row where a quote opens that never closes, or 0. */
    public int openQuote() {
        return openQuoteRow;
    }

    /** Whether writing the text back gives the same bytes, which broken UTF-16 does not. */
    public boolean isIntact() {
        return Arrays.equals(bytes, replace(Map.of(), List.of()));
    }

    /** The file with numbers in some cells, each quoted if it was or has to be, and without some others, none first in its row. */
    public byte[] replace(Map<Cell, String> numbers, List<Cell> removed) {
        Map<Cell, String> ordered =
                new TreeMap<>(Comparator.comparingInt(Cell::start).thenComparingInt(Cell::end));
        ordered.putAll(numbers);
        removed.forEach(cell -> ordered.put(new Cell("", cell.start - 1, cell.end), ""));
        StringBuilder changed = new StringBuilder();
        int kept = 0;
        for (Map.Entry<Cell, String> entry : ordered.entrySet()) {
            Cell cell = entry.getKey();
            boolean quoted =
                    text.startsWith("\"", cell.start) || entry.getValue().indexOf(separator) >= 0;
            changed.append(text, kept, cell.start).append(quoted ? '"' + entry.getValue() + '"' : entry.getValue());
            kept = cell.end;
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(bytes, 0, markLength);
        out.writeBytes(changed.append(text, kept, text.length()).toString().getBytes(view));
        return out.toByteArray();
    }

    private CsvRow row(int number) {
        List<Cell> cells = new ArrayList<>(List.of(cell(number)));
        while (skip(separator)) {
            cells.add(cell(number));
        }
        skip('\r');
        skip('\n');
        return new CsvRow(number, cells);
    }

    private Cell cell(int row) {
        int start = at;
        StringBuilder value = new StringBuilder();
        while (text.startsWith(" ", at)) {
            at++;
        }
        boolean quoted = skip('"');
        while (at < text.length() && (quoted || !endsCell(text.charAt(at)))) {
            char next = text.charAt(at++);
            if (quoted && next == '"' && !skip('"')) {
                quoted = false;
            } else {
                value.append(next);
            }
        }
        if (quoted) {
            openQuoteRow = row;
        }
        String decoded = view.equals(ISO_8859_1)
                ? TextDecoder.utf8OrElse(value.toString().getBytes(view), Charset.forName("windows-1252"))
                : value.toString();
        return new Cell(decoded.replaceAll("\\p{Cf}", "").replaceAll("\\h", " ").strip(), start, at);
    }

    private boolean endsCell(char next) {
        return next == separator || next == '\r' || next == '\n';
    }

    private boolean skip(char expected) {
        boolean found = at < text.length() && text.charAt(at) == expected;
        at += found ? 1 : 0;
        return found;
    }

    private static int markLength(byte[] bytes, byte[] mark) {
        int length = mark.length;
        return bytes.length >= length && Arrays.equals(bytes, 0, length, mark, 0, length) ? length : 0;
    }
}
