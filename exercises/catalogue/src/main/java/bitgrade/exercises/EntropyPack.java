package bitgrade.exercises;

import bitgrade.api.Elias;
import bitgrade.api.MoveToFront;
import bitgrade.api.Occurrences;
import bitgrade.api.Rans;
import bitgrade.api.RansStream;
import bitgrade.authoring.Exercise;
import bitgrade.authoring.Pack;
import bitgrade.exercises.elias.EliasChecks;
import bitgrade.exercises.elias.EliasSlips;
import bitgrade.exercises.mtf.MoveToFrontChecks;
import bitgrade.exercises.mtf.MoveToFrontSlips;
import bitgrade.exercises.occurrences.OccurrencesChecks;
import bitgrade.exercises.occurrences.OccurrencesSlips;
import bitgrade.exercises.rans.RansChecks;
import bitgrade.exercises.rans.RansSlips;
import bitgrade.exercises.ransstream.RansStreamChecks;
import bitgrade.exercises.ransstream.RansStreamSlips;
import bitgrade.reference.EliasReference;
import bitgrade.reference.MoveToFrontReference;
import bitgrade.reference.OccurrencesReference;
import bitgrade.reference.RansReference;
import bitgrade.reference.RansStreamReference;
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
                Exercise.of("occurrences", Occurrences.class, OccurrencesReference.class, OccurrencesChecks.class)
                        .withSlips(OccurrencesSlips.class),
                Exercise.of("rans", Rans.class, RansReference.class, RansChecks.class)
                        .withSlips(RansSlips.class),
                Exercise.of("rans-stream", RansStream.class, RansStreamReference.class, RansStreamChecks.class)
                        .withSlips(RansStreamSlips.class),
                Exercise.of("elias", Elias.class, EliasReference.class, EliasChecks.class)
                        .withSlips(EliasSlips.class),
                Exercise.of("mtf", MoveToFront.class, MoveToFrontReference.class, MoveToFrontChecks.class)
                        .withSlips(MoveToFrontSlips.class));
    }
}
