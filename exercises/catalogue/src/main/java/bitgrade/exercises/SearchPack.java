package bitgrade.exercises;

import bitgrade.authoring.Exercise;
import bitgrade.authoring.Pack;
import java.util.List;

/** The assignment {@code search}. */
public final class SearchPack implements Pack {
    @Override
    public String name() {
        return "search";
    }

    @Override
    public List<Exercise> exercises() {
        return List.of();
    }
}
