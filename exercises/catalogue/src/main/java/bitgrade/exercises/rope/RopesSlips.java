package bitgrade.exercises.rope;

import bitgrade.api.Ropes;
import bitgrade.authoring.Slip;
import bitgrade.reference.RopesReference;

/** Known mistakes in ropes. */
public final class RopesSlips {
    private RopesSlips() {}

    @Slip("hint.seam")
    public static class GoesLeftAtTheSeam extends Altered {
        @Override
        char read(Rope left, Rope right, int index) {
            return index <= left.length() ? left.charAt(index) : right.charAt(index - left.length());
        }
    }

    @Slip("hint.offset")
    public static class KeepsTheIndexOnTheRight extends Altered {
        @Override
        char read(Rope left, Rope right, int index) {
            return index < left.length() ? left.charAt(index) : right.charAt(index);
        }
    }

    @Slip("hint.end")
    public static class IncludesTheEnd extends Altered {
        @Override
        Rope cut(Rope whole, int from, int to) {
            return whole.substring(from, to + 1);
        }
    }

    @Slip("hint.range")
    public static class ClampsTheRange extends Altered {
        @Override
        Rope cut(Rope whole, int from, int to) {
            int start = Math.min(Math.max(0, from), whole.length());
            return whole.substring(start, Math.max(start, Math.min(to, whole.length())));
        }
    }

    @Slip("hint.range")
    public static class EmptyRangeComesFirst extends Altered {
        @Override
        Rope cut(Rope whole, int from, int to) {
            return from >= to ? whole.substring(0, 0) : whole.substring(from, to);
        }
    }

    @Slip("hint.changed")
    public static class AppendsInPlace extends Altered {
        @Override
        boolean appendsInPlace() {
            return true;
        }
    }

    /** Wraps the reference's ropes, since an unbalanced slip would lend its hint to everyone who is slow. */
    abstract static class Altered implements Ropes {
        private final Ropes reference = new RopesReference();

        @Override
        public Rope of(String text) {
            return new Wrapped(reference.of(text));
        }

        char read(Rope left, Rope right, int index) {
            return left.concat(right).charAt(index);
        }

        Rope cut(Rope whole, int from, int to) {
            return whole.substring(from, to);
        }

        boolean appendsInPlace() {
            return false;
        }

        private final class Wrapped implements Rope {
            private Rope whole;
            private Rope[] sides = {};

            Wrapped(Rope whole) {
                this.whole = whole;
            }

            @Override
            public int length() {
                return whole.length();
            }

            @Override
            public char charAt(int index) {
                return sides.length == 0 ? whole.charAt(index) : read(sides[0], sides[1], index);
            }

            @Override
            public Rope concat(Rope other) {
                Wrapped result = appendsInPlace() ? this : new Wrapped(whole);
                result.sides = new Rope[] {whole, ((Wrapped) other).whole};
                result.whole = whole.concat(result.sides[1]);
                return result;
            }

            @Override
            public Rope substring(int from, int to) {
                return new Wrapped(cut(whole, from, to));
            }

            @Override
            public String text() {
                return whole.text();
            }
        }
    }
}
