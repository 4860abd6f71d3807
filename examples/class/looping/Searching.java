import bitgrade.api.IntegersTree;
import bitgrade.api.Tree;

/** The loop never makes progress. Its cap, far past the step limit, only lets it end when run outside bitgrade. */
public class Searching implements IntegersTree {
    public Tree integers(int k) {
        int leaves = 1;
        for (long turn = 0; leaves < 1 << k && turn < 20_000_000_000L; turn++) {
            leaves = leaves * 1;
        }
        return new Tree.Leaf(0);
    }
}
