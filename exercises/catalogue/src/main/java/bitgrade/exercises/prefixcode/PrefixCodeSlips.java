package bitgrade.exercises.prefixcode;

import bitgrade.api.Tree;
import bitgrade.authoring.Slip;
import bitgrade.reference.PrefixCodeReference;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Known mistakes in {@code prefix-code}. */
public final class PrefixCodeSlips {
    private PrefixCodeSlips() {}

    @Slip("hint.reversed")
    public static class PathReversed extends PrefixCodeReference {
        @Override
        public Optional<String> path(Tree tree, int symbol) {
            return super.path(tree, symbol)
                    .map(path -> new StringBuilder(path).reverse().toString());
        }
    }

    @Slip("hint.lastNotDecoded")
    public static class DecodeDropsLastSymbol extends PrefixCodeReference {
        @Override
        public int[] decode(Tree tree, String bits) {
            return withoutLast(super.decode(tree, bits));
        }
    }

    @Slip("hint.lastNotEncoded")
    public static class EncodeDropsLastSymbol extends PrefixCodeReference {
        @Override
        public String encode(Tree tree, int[] word) {
            return super.encode(tree, withoutLast(word));
        }
    }

    @Slip("hint.equalCodes")
    public static class EqualCodesPass extends PrefixCodeReference {
        @Override
        public boolean isPrefixFree(List<String> codes) {
            return super.isPrefixFree(codes.stream().distinct().toList());
        }
    }

    private static int[] withoutLast(int[] word) {
        return Arrays.copyOf(word, Math.max(0, word.length - 1));
    }
}
