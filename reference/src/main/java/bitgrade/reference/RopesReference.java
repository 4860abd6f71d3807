package bitgrade.reference;

import bitgrade.api.Ropes;

/** Ropes as AVL trees: the two sides of a fork differ in height by at most one, so every path is short. */
public class RopesReference implements Ropes {
    @Override
    public Rope of(String text) {
        return new Leaf(text);
    }

    /** A bad index is handed down to a leaf, where {@link String} refuses it. */
    private interface Piece extends Rope {
        int height();

        void appendTo(StringBuilder text);

        @Override
        Piece substring(int from, int to);

        @Override
        default Rope concat(Rope other) {
            return join(this, (Piece) other);
        }
    }

    private record Leaf(String text) implements Piece {
        @Override
        public int length() {
            return text.length();
        }

        @Override
        public int height() {
            return 0;
        }

        @Override
        public char charAt(int index) {
            return text.charAt(index);
        }

        @Override
        public Piece substring(int from, int to) {
            return new Leaf(text.substring(from, to));
        }

        @Override
        public void appendTo(StringBuilder whole) {
            whole.append(text);
        }
    }

    private record Fork(Piece left, Piece right, int length, int height) implements Piece {
        Fork(Piece left, Piece right) {
            this(left, right, left.length() + right.length(), 1 + Math.max(left.height(), right.height()));
        }

        @Override
        public char charAt(int index) {
            int seam = left.length();
            return index < seam ? left.charAt(index) : right.charAt(index - seam);
        }

        @Override
        public Piece substring(int from, int to) {
            int seam = left.length();
            if (to <= seam) {
                return left.substring(from, to);
            }
            if (from >= seam) {
                return right.substring(from - seam, to - seam);
            }
            boolean whole = from == 0 && to == length;
            return whole ? this : join(left.substring(from, seam), right.substring(0, to - seam));
        }

        @Override
        public String text() {
            StringBuilder text = new StringBuilder();
            appendTo(text);
            return text.toString();
        }

        @Override
        public void appendTo(StringBuilder text) {
            left.appendTo(text);
            right.appendTo(text);
        }
    }

    /** Goes down the inner edge of the taller tree to the height of the other, and mends the balance on the way up. */
    private static Piece join(Piece left, Piece right) {
        if (left instanceof Fork tall && tall.height > right.height() + 1) {
            return balanced(tall.left, join(tall.right, right));
        }
        if (right instanceof Fork tall && tall.height > left.height() + 1) {
            return balanced(join(left, tall.left), tall.right);
        }
        return new Fork(left, right);
    }

    /** Joins two trees whose heights differ by at most two, with a single or a double rotation if they do by two. */
    private static Piece balanced(Piece left, Piece right) {
        Fork fork = new Fork(left, right);
        if (lean(fork) > 1) {
            return rotatedLeft(new Fork(left, lean(right) < 0 ? rotatedRight(right) : right));
        }
        if (lean(fork) < -1) {
            return rotatedRight(new Fork(lean(left) > 0 ? rotatedLeft(left) : left, right));
        }
        return fork;
    }

    /** By how much the right side is the taller. */
    private static int lean(Piece piece) {
        return piece instanceof Fork fork ? fork.right.height() - fork.left.height() : 0;
    }

    private static Piece rotatedLeft(Piece piece) {
        return piece instanceof Fork top && top.right instanceof Fork rising
                ? new Fork(new Fork(top.left, rising.left), rising.right)
                : piece;
    }

    private static Piece rotatedRight(Piece piece) {
        return piece instanceof Fork top && top.left instanceof Fork rising
                ? new Fork(rising.left, new Fork(rising.right, top.right))
                : piece;
    }
}
