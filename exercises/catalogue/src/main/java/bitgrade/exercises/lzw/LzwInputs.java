package bitgrade.exercises.lzw;

import bitgrade.exercises.inputs.ByteWords;
import bitgrade.exercises.inputs.EveryValue;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Data and codes for LZW. */
final class LzwInputs {
    record Data(byte[] bytes, int codeBits) {
        static Data of(String text, int codeBits) {
            return new Data(ByteWords.of(text), codeBits);
        }
    }

    record Codes(int codeBits, int... codes) {}

    private LzwInputs() {}

    static List<Data> shortest() {
        List<Data> all = new ArrayList<>();
        ByteWords.all(2, 3).forEach(word -> all.add(new Data(word, 12)));
        IntStream.of(8, 9, 16).forEach(codeBits -> all.add(Data.of("", codeBits)));
        IntStream.rangeClosed(8, 20).forEach(codeBits -> all.add(Data.of("ABABABA", codeBits)));
        EveryValue.words().forEach(word -> all.add(new Data(word, 12)));
        all.add(Data.of("\0".repeat(10), 16));
        all.add(Data.of("\0A\0\0A\0A", 9));
        all.add(Data.of("\377\200\377\200\377\200\377", 9));
        // Written in decimal and joined, the phrases 1, 11 and 11, 1 look alike.
        all.add(new Data(ByteWords.of(1, 11, 11, 1, 111, 1, 1, 1), 9));
        return all;
    }

    static List<Data> filling() {
        List<Data> all = new ArrayList<>();
        for (String text : List.of("A", "AB", "AAA", "ABAB", "AABABAAAB", "\377\377\377\0\377\0")) {
            all.add(Data.of(text, 8));
        }
        // The pairs of the tail become the last entries of a table of 512, or just miss it.
        for (int different = 252; different <= 256; different++) {
            all.add(new Data(ByteWords.of(countingThen(different, 9, 7, 5, 3, 9, 7, 7, 5, 5, 3, 255, 9)), 9));
            all.add(new Data(ByteWords.of(countingThen(different, 9, 9, 9, 9, 9, 9, 9, 9)), 9));
        }
        return all;
    }

    static List<Codes> possibleAndImpossible() {
        return List.of(
                new Codes(12, 65, 66),
                new Codes(12, 256),
                new Codes(12, 256, 65),
                new Codes(12, -1),
                new Codes(12, 65, -1),
                new Codes(12, 65, 256),
                new Codes(12, 65, 257),
                new Codes(12, 65, 66, 256),
                new Codes(12, 65, 66, 258),
                new Codes(12, 65, 66, 300, 67),
                new Codes(12, 65, 4096),
                new Codes(12, 65, 65_536 + 66),
                new Codes(12, 65, Integer.MAX_VALUE),
                new Codes(12, 65, Integer.MIN_VALUE),
                new Codes(8, 255, 255, 255),
                new Codes(8, 65, 256),
                new Codes(8, 65, 66, 256),
                new Codes(8, 65, 66, 67, 257),
                new Codes(9, countingThen(256, 511)),
                new Codes(9, countingThen(256, 512)),
                new Codes(9, countingThen(256, 9, 512)),
                new Codes(9, countingThen(256, 9, 7, 512)));
    }

    static List<int[]> aroundPowersOfTwo() {
        return List.of(
                new int[0],
                new int[] {0},
                new int[] {255, 1},
                new int[] {256},
                new int[] {255, 256, 511, 512, 0},
                new int[] {1, 1024, 1},
                new int[] {32_768, 65_535, 65_536, 3},
                IntStream.range(8, 20)
                        .flatMap(width -> IntStream.of((1 << width) - 1, 1 << width))
                        .toArray(),
                IntStream.range(0, 256).toArray(),
                new int[] {(1 << 20) - 1, 0});
    }

    /** In 0, 1, 2, … no pair repeats, so each byte after the first makes an entry. */
    private static int[] countingThen(int count, int... tail) {
        return IntStream.concat(IntStream.range(0, count), IntStream.of(tail)).toArray();
    }
}
