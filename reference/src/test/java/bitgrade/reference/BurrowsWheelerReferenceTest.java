package bitgrade.reference;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.api.BurrowsWheeler;
import bitgrade.api.BurrowsWheeler.Transformed;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BurrowsWheelerReferenceTest {
    private final BurrowsWheeler reference = new BurrowsWheelerReference();

    @Test
    void givesTheWorkedExample() {
        Transformed transformed = reference.transform("ABRACADABRA!".getBytes(ISO_8859_1));
        assertThat(transformed.row()).isEqualTo(3);
        assertThat(transformed.lastColumn()).asString(ISO_8859_1).isEqualTo("ARD!RCAAAABB");
    }

    @Test
    void agreesWithTheWholeSquareAndInvertsEveryRow() {
        TwoLetterWords.upTo(8, 'A', 'é').stream().skip(1).forEach(data -> {
            List<String> rows = IntStream.range(0, data.length())
                    .mapToObj(i -> data.substring(i) + data.substring(0, i))
                    .sorted()
                    .toList();
            Transformed transformed = reference.transform(data.getBytes(ISO_8859_1));
            assertThat(rows.get(transformed.row())).isEqualTo(data);
            assertThat(transformed.lastColumn())
                    .asString(ISO_8859_1)
                    .isEqualTo(rows.stream()
                            .map(row -> row.substring(row.length() - 1))
                            .collect(Collectors.joining()));
            for (int row = 0; row < rows.size(); row++) {
                assertThat(reference.inverse(new Transformed(row, transformed.lastColumn())))
                        .isEqualTo(rows.get(row).getBytes(ISO_8859_1));
            }
        });
    }
}
