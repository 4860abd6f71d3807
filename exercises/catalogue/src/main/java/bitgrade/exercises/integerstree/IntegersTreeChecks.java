package bitgrade.exercises.integerstree;

import bitgrade.api.IntegersTree;
import bitgrade.authoring.Cases;
import bitgrade.authoring.Example;
import bitgrade.authoring.Property;
import bitgrade.authoring.Trial;
import java.util.List;
import java.util.stream.IntStream;

/** The checks of {@code integers-tree}. */
public class IntegersTreeChecks {
    @Example
    void buildsTheExamples(Trial<IntegersTree> trial) {
        trial.forAll(Cases.of(0, 1, 2)).agrees(IntegersTree::integers);
    }

    @Property(weight = 6)
    void buildsTheSmallTrees(Trial<IntegersTree> trial) {
        trial.forAll(Cases.<Integer>of()
                        .smallest(() -> IntStream.rangeClosed(0, 7).boxed().toList())
                        // Going back down shows a tree that is kept and grown from call to call.
                        .edges(() -> List.of(3, 0, 4, 4)))
                .agrees(IntegersTree::integers);
    }

    @Property
    void buildsTheLargeTrees(Trial<IntegersTree> trial) {
        trial.forAll(Cases.<Integer>of()
                        .large(8, k -> k)
                        .large(9, k -> k)
                        .large(10, k -> k)
                        .large(11, k -> k)
                        .large(12, k -> k)
                        .large(13, k -> k)
                        .large(14, k -> k)
                        .large(15, k -> k)
                        .large(16, k -> k))
                .agrees(IntegersTree::integers);
    }
}
