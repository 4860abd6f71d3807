package bitgrade.exercises.naivesearch;

import bitgrade.api.NaiveSearch;
import bitgrade.authoring.Cases;
import bitgrade.authoring.Example;
import bitgrade.authoring.Property;
import bitgrade.authoring.Trial;
import bitgrade.exercises.searching.Finder;
import bitgrade.exercises.searching.Search;
import bitgrade.exercises.searching.Searches;

/** What a solution of {@link NaiveSearch} must do. */
public class NaiveSearchChecks {
    private static final Finder<NaiveSearch> FIND = NaiveSearch::find;

    @Example(weight = 1)
    void findsTheExamples(Trial<NaiveSearch> trial) {
        trial.forAll(Searches.examples()).agrees(FIND::answer);
    }

    @Property(weight = 4)
    void findsAMatchInside(Trial<NaiveSearch> trial) {
        trial.forAll(Cases.<Search>of().edges(() -> Searches.EDGES).random(30, Searches::draw))
                .agrees((naive, search) -> naive.find(search.pattern(), search.text() + search.pattern() + "!"));
    }

    @Property(weight = 5)
    void findGivesTheFirstMatch(Trial<NaiveSearch> trial) {
        trial.forAll(Searches.cases()).agrees(FIND::answer);
    }
}
