package bitgrade.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FirstNameReferenceTest {
    @Test
    void givesTheWorkedExamples() {
        assertThat(Stream.of("jean-PAUL", "éloïse anne", " aB--cd ", "a'B", "", "e\u0301É")
                        .map(new FirstNameReference()::capitalize))
                .containsExactly("Jean-Paul", "Éloïse Anne", " Ab--Cd ", "A'b", "", "E\u0301é");
    }
}
