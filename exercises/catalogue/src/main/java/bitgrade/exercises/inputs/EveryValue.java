package bitgrade.exercises.inputs;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Edges that leave out no byte and no kind of character, in pieces that are short enough to read. */
public final class EveryValue {
    public static final int COUNT = 256;

    /** Lines as files have them. Each character is below 256. */
    public static final List<String> PROSE = List.of(
            "a\nb",
            "One, two; one, two!\r\n\r\n\t\"Three\" (3) is 1+2.\n",
            "  x = 10%; y = $x/100 \\ #1 [a-z]* \n\n\n\n",
            "Déjà vu, à 12:00\205 non\240?");

    private static final int VALUES_IN_A_PIECE = 8;

    private EveryValue() {}

    /** One input for each value from 0 to 255. */
    public static <T> List<T> each(IntFunction<T> input) {
        return IntStream.range(0, COUNT).mapToObj(input).toList();
    }

    /** The prose, and then words in which each value stands alone, repeats, and is met again after others. */
    public static List<byte[]> words() {
        return Stream.concat(
                        PROSE.stream(),
                        pieces(value -> Character.toString(value) + "e"
                                        + Character.toString(value).repeat(2) + "e")
                                .stream())
                .map(ByteWords::of)
                .toList();
    }

    /** The texts of all values, a few joined in each piece. */
    public static List<String> pieces(IntFunction<String> text) {
        return IntStream.range(0, COUNT / VALUES_IN_A_PIECE)
                .mapToObj(piece -> IntStream.range(piece * VALUES_IN_A_PIECE, (piece + 1) * VALUES_IN_A_PIECE)
                        .mapToObj(text)
                        .collect(Collectors.joining()))
                .toList();
    }
}
