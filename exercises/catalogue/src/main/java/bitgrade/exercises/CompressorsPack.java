package bitgrade.exercises;

import bitgrade.authoring.Exercise;
import bitgrade.authoring.Pack;
import java.util.List;

/** The assignment {@code compressors}. */
public final class CompressorsPack implements Pack {
    @Override
    public String name() {
        return "compressors";
    }

    @Override
    public List<Exercise> exercises() {
        return List.of();
    }
}
