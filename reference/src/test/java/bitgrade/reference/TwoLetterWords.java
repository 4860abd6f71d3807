package bitgrade.reference;

import java.util.List;
import java.util.stream.IntStream;

/** Lists every short word over two letters. */
final class TwoLetterWords {
    private TwoLetterWords() {}

    /** From the empty word up to this length; the letters are no digits, or else 0 and 1 in that order. */
    static List<String> upTo(int length, char first, char second) {
        return IntStream.range(1, 2 << length)
                .mapToObj(number -> Integer.toBinaryString(number)
                        .substring(1)
                        .replace('0', first)
                        .replace('1', second))
                .toList();
    }
}
