package bitgrade.exercises;

import bitgrade.authoring.Exercise;
import bitgrade.authoring.Pack;
import java.util.List;

/** The assignment {@code warm-up}. */
public final class WarmUpPack implements Pack {
    @Override
    public String name() {
        return "warm-up";
    }

    @Override
    public List<Exercise> exercises() {
        return List.of();
    }
}
