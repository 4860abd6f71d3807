package bitgrade.exercises.huffmanfile;

import bitgrade.api.HuffmanFile;
import bitgrade.authoring.FailedCall;
import bitgrade.authoring.Figure;
import bitgrade.authoring.Illustrator;
import bitgrade.exercises.trees.TreeFigures;
import java.util.List;

/** Shows the tree that the student read beside the one that was written. */
public final class HuffmanFileFigures implements Illustrator<HuffmanFile> {
    @Override
    public List<Figure> draw(FailedCall<HuffmanFile> call) {
        return call.method().equals("readTree") ? TreeFigures.compared(call) : List.of();
    }
}
