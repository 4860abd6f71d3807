package bitgrade.exercises;

import bitgrade.api.Ropes;

/** A plain tree of pieces, which the samples of {@link RopesTest} vary. */
class UnbalancedRopes implements Ropes {
    @Override
    public Rope of(String text) {
        return new Node(text);
    }

    char read(Node fork, int index) {
        int seam = fork.left.size;
        return index < seam ? fork.left.charAt(index) : fork.right.charAt(index - seam);
    }

    String cut(String text, int from, int to) {
        return text.substring(from, to);
    }

    class Node implements Rope {
        String piece;
        Node left;
        Node right;
        final int size;
        int depth;
        int leaves = 1;

        Node(String piece) {
            this.piece = piece;
            size = piece.length();
        }

        Node(Node left, Node right) {
            this.left = left;
            this.right = right;
            size = left.size + right.size;
            depth = 1 + Math.max(left.depth, right.depth);
            leaves = left.leaves + right.leaves;
        }

        @Override
        public int length() {
            return size;
        }

        @Override
        public char charAt(int index) {
            return piece != null ? piece.charAt(index) : read(this, index);
        }

        @Override
        public Rope concat(Rope other) {
            return new Node(this, (Node) other);
        }

        @Override
        public Rope substring(int from, int to) {
            return new Node(cut(text(), from, to));
        }

        @Override
        public String text() {
            return piece != null ? piece : left.text() + right.text();
        }
    }
}
