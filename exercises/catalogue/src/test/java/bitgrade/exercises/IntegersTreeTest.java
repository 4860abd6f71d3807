package bitgrade.exercises;

import bitgrade.api.IntegersTree;
import bitgrade.api.Tree;
import bitgrade.reference.IntegersTreeReference;

class IntegersTreeTest extends ExerciseTest {
    IntegersTreeTest() {
        super("integers-tree");
    }

    @Right
    static class GrowsEachPath implements IntegersTree {
        private int next;

        @Override
        public Tree integers(int k) {
            next = 0;
            return below("", k);
        }

        private Tree below(String path, int k) {
            int ones = path.indexOf('0');
            boolean complete = path.length() == (ones < 0 ? k : 2 * ones + 1);
            return complete ? new Tree.Leaf(next++) : new Tree.Node(below(path + "0", k), below(path + "1", k));
        }
    }

    @Faulty
    static class LastLeafInAShort extends IntegersTreeReference {
        @Override
        public Tree integers(int k) {
            return narrowed(super.integers(k));
        }

        private static Tree narrowed(Tree tree) {
            return tree instanceof Tree.Node node
                    ? new Tree.Node(node.left(), narrowed(node.right()))
                    : new Tree.Leaf((short) ((Tree.Leaf) tree).symbol());
        }
    }

    @Faulty
    static class NeverALoneLeaf extends IntegersTreeReference {
        @Override
        public Tree integers(int k) {
            return super.integers(Math.max(1, k));
        }
    }

    @Faulty
    static class OnlyGrows extends IntegersTreeReference {
        private int largest;

        @Override
        public Tree integers(int k) {
            largest = Math.max(largest, k);
            return super.integers(largest);
        }
    }
}
