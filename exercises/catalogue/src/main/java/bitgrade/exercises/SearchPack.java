package bitgrade.exercises;

import bitgrade.api.BoyerMoore;
import bitgrade.api.Horspool;
import bitgrade.api.Kmp;
import bitgrade.api.NaiveSearch;
import bitgrade.api.RabinKarp;
import bitgrade.api.Ropes;
import bitgrade.authoring.Exercise;
import bitgrade.authoring.Pack;
import bitgrade.exercises.boyermoore.BoyerMooreChecks;
import bitgrade.exercises.boyermoore.BoyerMooreSlips;
import bitgrade.exercises.horspool.HorspoolChecks;
import bitgrade.exercises.horspool.HorspoolSlips;
import bitgrade.exercises.kmp.KmpChecks;
import bitgrade.exercises.kmp.KmpSlips;
import bitgrade.exercises.naivesearch.NaiveSearchChecks;
import bitgrade.exercises.naivesearch.NaiveSearchSlips;
import bitgrade.exercises.rabinkarp.RabinKarpChecks;
import bitgrade.exercises.rabinkarp.RabinKarpSlips;
import bitgrade.exercises.rope.RopesChecks;
import bitgrade.exercises.rope.RopesSlips;
import bitgrade.exercises.searching.JdkSearches;
import bitgrade.exercises.searching.TableFigures;
import bitgrade.reference.BoyerMooreReference;
import bitgrade.reference.HorspoolReference;
import bitgrade.reference.KmpReference;
import bitgrade.reference.NaiveSearchReference;
import bitgrade.reference.RabinKarpReference;
import bitgrade.reference.RopesReference;
import java.util.List;

/** The assignment {@code search}. */
public final class SearchPack implements Pack {
    @Override
    public String name() {
        return "search";
    }

    @Override
    public List<Exercise> exercises() {
        return List.of(
                Exercise.of("naive-search", NaiveSearch.class, NaiveSearchReference.class, NaiveSearchChecks.class)
                        .withSlips(NaiveSearchSlips.class)
                        .barring(JdkSearches.names()),
                Exercise.of("horspool", Horspool.class, HorspoolReference.class, HorspoolChecks.class)
                        .withSlips(HorspoolSlips.class)
                        .barring(JdkSearches.names()),
                Exercise.of("boyer-moore", BoyerMoore.class, BoyerMooreReference.class, BoyerMooreChecks.class)
                        .withSlips(BoyerMooreSlips.class)
                        .barring(JdkSearches.names())
                        .illustratedBy(TableFigures.class),
                Exercise.of("rabin-karp", RabinKarp.class, RabinKarpReference.class, RabinKarpChecks.class)
                        .withSlips(RabinKarpSlips.class)
                        .barring(JdkSearches.names()),
                Exercise.of("kmp", Kmp.class, KmpReference.class, KmpChecks.class)
                        .withSlips(KmpSlips.class)
                        .barring(JdkSearches.names())
                        .illustratedBy(TableFigures.class),
                Exercise.of("rope", Ropes.class, RopesReference.class, RopesChecks.class)
                        .withSlips(RopesSlips.class));
    }
}
