package bitgrade.harness.output.advice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnswerComparisonTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [1, <120>, 3]        | [1, <125>, 3]
            [<1>]                | [<12>]
            [<-1>]               | [<1>]
            [1<]>                | [1, <22>]
            "01<1>0"             | "01<0>0"
            "01<">               | "01<1>"
            "a<\\u0001>"         | "a<\\u0002>"
            ["0", "1<0>"]        | ["0", "1<1>"]
            Node(<Leaf>(1))      | Node(<Node>(1))
            …010101010101010101010101010<1>1" | …010101010101010101010101010<0>1"
            7                    | 8
            """)
    void marksAWholeElementOrOneBit(String expected, String actual) {
        AnswerComparison found =
                AnswerComparison.between(expected.replaceAll("[<>]", ""), actual.replaceAll("[<>]", ""));

        assertThat(show(Objects.requireNonNull(found.expected()))).isEqualTo(expected);
        assertThat(show(found.actual())).isEqualTo(actual);
    }

    @Test
    void theCaretStaysUnderTheMarkWhenTheLineIsCutAndEscaped() {
        MarkedText shown = new MarkedText("x".repeat(200) + "\033\t", "42", "y".repeat(200)).narrow();

        assertThat(shown.text()).hasSizeLessThan(80).doesNotContain("\033");
        assertThat(shown.carets()).isEqualTo(" ".repeat(shown.text().indexOf("42")) + "^^");
    }

    @Test
    void aColumnBeyondTheLineMarksItsEnd() {
        assertThat(show(MarkedText.at("\t int x", 40))).isEqualTo("int x< >");
    }

    private static String show(MarkedText text) {
        return text.mark().isEmpty() ? text.text() : text.before() + "<" + text.mark() + ">" + text.after();
    }
}
