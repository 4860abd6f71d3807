package bitgrade.exercises;

import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.api.Ropes;
import bitgrade.authoring.Slip;
import bitgrade.harness.model.evidence.Counterexample;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.yaml.snakeyaml.nodes.Node;

class RopesTest extends ExerciseTest {
    RopesTest() {
        super("rope");
    }

    @Test
    void aChangedRopeIsShownInFourCalls() {
        Counterexample shown = grade(AppendsToItsBuilder.class).checks().stream()
                .filter(check -> check.name().contains("older ropes"))
                .findFirst()
                .orElseThrow()
                .counterexample();

        assertThat(shown.earlierCalls())
                .startsWith("rope1 = of(\"a\")", "rope2 = rope1.concat(rope1)")
                .hasSize(3);
        assertThat(shown.call()).isEqualTo("rope1.text()");
    }

    @Test
    void aMissingSubstringLeavesTheOtherMethodsTheirPoints() {
        assertThat(grade(WithoutSubstring.class).score()).isEqualTo(6.25);
    }

    @Slow
    static class Unbalanced extends UnbalancedRopes {}

    @Right
    static class RebalancesWhenRead extends Unbalanced {
        @Override
        char read(Node fork, int index) {
            if (fork.depth > 2 * (32 - Integer.numberOfLeadingZeros(fork.leaves))) {
                List<Node> leaves = new ArrayList<>();
                collect(fork, leaves);
                Node even = rebuilt(leaves, 0, leaves.size());
                fork.left = even.left;
                fork.right = even.right;
                fork.depth = even.depth;
            }
            return super.read(fork, index);
        }

        private void collect(Node node, List<Node> leaves) {
            if (node.piece != null) {
                leaves.add(node);
            } else {
                collect(node.left, leaves);
                collect(node.right, leaves);
            }
        }

        private Node rebuilt(List<Node> leaves, int from, int to) {
            int middle = (from + to) / 2;
            return to - from == 1
                    ? leaves.get(from)
                    : new Node(rebuilt(leaves, from, middle), rebuilt(leaves, middle, to));
        }
    }

    /** Balanced by weight, with leaves as long as the statement allows. */
    @Right
    static class MergesLeaves extends Unbalanced {
        @Override
        public Rope of(String text) {
            return new Merging(text);
        }

        class Merging extends Node {
            Merging(String piece) {
                super(piece);
            }

            Merging(Node left, Node right) {
                super(left, right);
            }

            @Override
            public Rope concat(Rope other) {
                return join(this, (Node) other);
            }
        }

        Node join(Node left, Node right) {
            if (left.size + right.size <= 512) {
                return new Merging(left.text() + right.text());
            }
            if (left.piece == null && left.right.size + right.size <= left.left.size) {
                return new Merging(left.left, join(left.right, right));
            }
            if (right.piece == null && left.size + right.left.size <= right.right.size) {
                return new Merging(join(left, right.left), right.right);
            }
            return new Merging(left, right);
        }
    }

    @Slow
    static class MergesLeavesButNeverBalances extends MergesLeaves {
        @Override
        Node join(Node left, Node right) {
            if (left.size + right.size <= 1024) {
                return new Merging(left.text() + right.text());
            }
            if (left.piece == null && left.right.size + right.size <= 1024) {
                return new Merging(left.left, join(left.right, right));
            }
            if (right.piece == null && left.size + right.left.size <= 1024) {
                return new Merging(join(left, right.left), right.right);
            }
            return new Merging(left, right);
        }
    }

    @Slow
    static class OneString implements Ropes {
        @Override
        public Rope of(String text) {
            return new Text(text);
        }

        record Text(String text) implements Rope {
            @Override
            public int length() {
                return text.length();
            }

            @Override
            public char charAt(int index) {
                Objects.checkIndex(index, length());
                return text().charAt(index);
            }

            @Override
            public Rope concat(Rope other) {
                return new Text(text() + other.text());
            }

            @Override
            public Rope substring(int from, int to) {
                return new Text(text.substring(from, to));
            }
        }
    }

    static class WithoutSubstring extends RebalancesWhenRead {
        @Override
        String cut(String text, int from, int to) {
            throw new UnsupportedOperationException();
        }
    }

    @Faulty
    static class TrimsWhatItCuts extends RebalancesWhenRead {
        @Override
        String cut(String text, int from, int to) {
            return text.substring(from, to).trim();
        }
    }

    @Faulty
    static class CountsInAShort extends RebalancesWhenRead {
        @Override
        public Rope of(String text) {
            return super.of(text.substring(0, Math.min(text.length(), Short.MAX_VALUE / 2)));
        }
    }

    @Slip("hint.seam")
    static class ComparesWithGreater extends Unbalanced {
        @Override
        char read(Node fork, int index) {
            return index > fork.left.size ? fork.right.charAt(index - fork.left.size) : fork.left.charAt(index);
        }
    }

    @Slip("hint.offset")
    static class ForgetsToSubtract extends Unbalanced {
        @Override
        char read(Node fork, int index) {
            return (index < fork.left.size ? fork.left : fork.right).charAt(index);
        }
    }

    @Slip("hint.end")
    static class CopiesUpToTheEnd extends RebalancesWhenRead {
        @Override
        String cut(String text, int from, int to) {
            return new String(text.toCharArray(), from, to - from + 1);
        }
    }

    @Slip("hint.range")
    static class CopiesInALoop extends RebalancesWhenRead {
        @Override
        String cut(String text, int from, int to) {
            StringBuilder part = new StringBuilder();
            for (int i = from; i < to; i++) {
                part.append(text.charAt(i));
            }
            return part.toString();
        }
    }

    @Slip("hint.changed")
    static class AppendsToItsBuilder implements Ropes {
        @Override
        public Rope of(String text) {
            return new Buffer(new StringBuilder(text));
        }

        record Buffer(StringBuilder chars) implements Rope {
            @Override
            public int length() {
                return chars.length();
            }

            @Override
            public char charAt(int index) {
                return chars.charAt(index);
            }

            @Override
            public Rope concat(Rope other) {
                return new Buffer(chars.append(other.text()));
            }

            @Override
            public Rope substring(int from, int to) {
                return new Buffer(new StringBuilder(chars.substring(from, to)));
            }

            @Override
            public String text() {
                return chars.toString();
            }
        }
    }
}
