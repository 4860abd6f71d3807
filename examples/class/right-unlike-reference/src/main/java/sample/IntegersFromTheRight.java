package sample;

import bitgrade.api.IntegersTree;
import bitgrade.api.Tree;

public class IntegersFromTheRight implements IntegersTree {
    public Tree integers(int k) {
        Tree tree = new Tree.Leaf((1 << k) - 1);
        for (int h = k - 1; h >= 0; h--) {
            Tree[] row = new Tree[1 << h];
            for (int i = 0; i < row.length; i++) {
                row[i] = new Tree.Leaf(row.length - 1 + i);
            }
            for (int width = row.length / 2; width > 0; width /= 2) {
                for (int i = 0; i < width; i++) {
                    row[i] = new Tree.Node(row[2 * i], row[2 * i + 1]);
                }
            }
            tree = new Tree.Node(row[0], tree);
        }
        return tree;
    }
}
