package bitgrade.reference;

import bitgrade.api.Count;
import bitgrade.api.ShannonFano;
import bitgrade.api.Tree;
import java.util.List;

/** Moves the cut to the right for as long as that brings the two sums closer. */
public class ShannonFanoReference implements ShannonFano {
    @Override
    public Tree shannonFano(List<Count> counts) {
        if (counts.size() == 1) {
            return new Tree.Leaf(counts.get(0).symbol());
        }
        // The right sum minus the left one. Moving a count across lowers it by twice that count.
        long excess = counts.stream().mapToLong(Count::count).sum();
        int cut = 0;
        while (counts.get(cut).count() < excess) {
            excess -= 2L * counts.get(cut).count();
            cut++;
        }
        return new Tree.Node(shannonFano(counts.subList(0, cut)), shannonFano(counts.subList(cut, counts.size())));
    }
}
