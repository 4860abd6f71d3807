package bitgrade.exercises;

import bitgrade.api.MoveToFront;
import bitgrade.authoring.Exercise;
import bitgrade.authoring.Pack;
import bitgrade.exercises.mtf.MoveToFrontChecks;
import bitgrade.exercises.mtf.MoveToFrontSlips;
import bitgrade.reference.MoveToFrontReference;
import java.util.List;

/** The exercises on entropy coding: counts, code trees, rANS and codes for integers. */
public final class EntropyPack implements Pack {
    @Override
    public String name() {
        return "entropy";
    }

    @Override
    public List<Exercise> exercises() {
        return List.of(
                Exercise.of("mtf", MoveToFront.class, MoveToFrontReference.class, MoveToFrontChecks.class)
                        .withSlips(MoveToFrontSlips.class));
    }
}
