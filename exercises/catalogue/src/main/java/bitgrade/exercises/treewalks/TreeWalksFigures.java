package bitgrade.exercises.treewalks;

import bitgrade.api.Tree;
import bitgrade.api.TreeWalks;
import bitgrade.authoring.FailedCall;
import bitgrade.authoring.Figure;
import bitgrade.authoring.Illustrator;
import bitgrade.exercises.trees.TreeDrawing;
import java.util.List;

/** Shows the tree that was to be walked. */
public final class TreeWalksFigures implements Illustrator<TreeWalks> {
    @Override
    public List<Figure> draw(FailedCall<TreeWalks> call) {
        return List.of(
                TreeDrawing.marking(List.of()).of(call.argument(0, Tree.class)).captioned("figure.given"));
    }
}
