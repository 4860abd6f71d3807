package sample;

import bitgrade.api.Cost;
import bitgrade.api.Tree;
import java.util.List;

class CostByLevel implements Cost {
    public long cq(Tree tree, int[] q) {
        long cost = 0;
        long depth = 0;
        for (List<Integer> level : Levels.of(tree)) {
            for (int symbol : level) {
                cost += depth * q[symbol];
            }
            depth++;
        }
        return cost;
    }
}
