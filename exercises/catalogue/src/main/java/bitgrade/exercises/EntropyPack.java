package bitgrade.exercises;

import bitgrade.api.AlphabeticTree;
import bitgrade.api.CanonicalTree;
import bitgrade.api.Cost;
import bitgrade.api.Elias;
import bitgrade.api.IntegersTree;
import bitgrade.api.MoveToFront;
import bitgrade.api.Occurrences;
import bitgrade.api.OptimalTree;
import bitgrade.api.PrefixCode;
import bitgrade.api.Rans;
import bitgrade.api.RansStream;
import bitgrade.authoring.Exercise;
import bitgrade.authoring.Pack;
import bitgrade.exercises.alphabetictree.AlphabeticTreeChecks;
import bitgrade.exercises.alphabetictree.AlphabeticTreeFigures;
import bitgrade.exercises.alphabetictree.AlphabeticTreeSlips;
import bitgrade.exercises.canonicaltree.CanonicalTreeChecks;
import bitgrade.exercises.canonicaltree.CanonicalTreeFigures;
import bitgrade.exercises.canonicaltree.CanonicalTreeSlips;
import bitgrade.exercises.cost.CostChecks;
import bitgrade.exercises.cost.CostFigures;
import bitgrade.exercises.cost.CostSlips;
import bitgrade.exercises.elias.EliasChecks;
import bitgrade.exercises.elias.EliasFigures;
import bitgrade.exercises.elias.EliasSlips;
import bitgrade.exercises.integerstree.IntegersTreeChecks;
import bitgrade.exercises.integerstree.IntegersTreeFigures;
import bitgrade.exercises.mtf.MoveToFrontChecks;
import bitgrade.exercises.mtf.MoveToFrontFigures;
import bitgrade.exercises.mtf.MoveToFrontSlips;
import bitgrade.exercises.occurrences.OccurrencesChecks;
import bitgrade.exercises.occurrences.OccurrencesSlips;
import bitgrade.exercises.optimaltree.OptimalTreeChecks;
import bitgrade.exercises.optimaltree.OptimalTreeFigures;
import bitgrade.exercises.optimaltree.OptimalTreeSlips;
import bitgrade.exercises.prefixcode.PrefixCodeChecks;
import bitgrade.exercises.prefixcode.PrefixCodeFigures;
import bitgrade.exercises.prefixcode.PrefixCodeSlips;
import bitgrade.exercises.rans.RansChecks;
import bitgrade.exercises.rans.RansFigures;
import bitgrade.exercises.rans.RansSlips;
import bitgrade.exercises.ransstream.RansStreamChecks;
import bitgrade.exercises.ransstream.RansStreamFigures;
import bitgrade.exercises.ransstream.RansStreamSlips;
import bitgrade.reference.AlphabeticTreeReference;
import bitgrade.reference.CanonicalTreeReference;
import bitgrade.reference.CostReference;
import bitgrade.reference.EliasReference;
import bitgrade.reference.IntegersTreeReference;
import bitgrade.reference.MoveToFrontReference;
import bitgrade.reference.OccurrencesReference;
import bitgrade.reference.OptimalTreeReference;
import bitgrade.reference.PrefixCodeReference;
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
                Exercise.of("cost", Cost.class, CostReference.class, CostChecks.class)
                        .withSlips(CostSlips.class)
                        .illustratedBy(CostFigures.class),
                Exercise.of("prefix-code", PrefixCode.class, PrefixCodeReference.class, PrefixCodeChecks.class)
                        .withSlips(PrefixCodeSlips.class)
                        .illustratedBy(PrefixCodeFigures.class),
                Exercise.of("integers-tree", IntegersTree.class, IntegersTreeReference.class, IntegersTreeChecks.class)
                        .illustratedBy(IntegersTreeFigures.class),
                Exercise.of("optimal-tree", OptimalTree.class, OptimalTreeReference.class, OptimalTreeChecks.class)
                        .withSlips(OptimalTreeSlips.class)
                        .illustratedBy(OptimalTreeFigures.class),
                Exercise.of(
                                "canonical-tree",
                                CanonicalTree.class,
                                CanonicalTreeReference.class,
                                CanonicalTreeChecks.class)
                        .withSlips(CanonicalTreeSlips.class)
                        .illustratedBy(CanonicalTreeFigures.class),
                Exercise.of(
                                "alphabetic-tree",
                                AlphabeticTree.class,
                                AlphabeticTreeReference.class,
                                AlphabeticTreeChecks.class)
                        .withSlips(AlphabeticTreeSlips.class)
                        .illustratedBy(AlphabeticTreeFigures.class),
                Exercise.of("rans", Rans.class, RansReference.class, RansChecks.class)
                        .withSlips(RansSlips.class)
                        .illustratedBy(RansFigures.class),
                Exercise.of("rans-stream", RansStream.class, RansStreamReference.class, RansStreamChecks.class)
                        .withSlips(RansStreamSlips.class)
                        .illustratedBy(RansStreamFigures.class),
                Exercise.of("elias", Elias.class, EliasReference.class, EliasChecks.class)
                        .withSlips(EliasSlips.class)
                        .illustratedBy(EliasFigures.class),
                Exercise.of("mtf", MoveToFront.class, MoveToFrontReference.class, MoveToFrontChecks.class)
                        .withSlips(MoveToFrontSlips.class)
                        .illustratedBy(MoveToFrontFigures.class));
    }
}
