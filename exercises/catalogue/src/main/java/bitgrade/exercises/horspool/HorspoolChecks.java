package bitgrade.exercises.horspool;

import bitgrade.api.Horspool;
import bitgrade.authoring.Cases;
import bitgrade.authoring.Example;
import bitgrade.authoring.Independence;
import bitgrade.authoring.Property;
import bitgrade.authoring.Rule;
import bitgrade.authoring.Trial;
import bitgrade.exercises.searching.Finder;
import bitgrade.exercises.searching.Patterns;
import bitgrade.exercises.searching.ReadingRules;
import bitgrade.exercises.searching.Search;
import bitgrade.exercises.searching.Searches;

/** What a solution of {@link Horspool} must do. */
public class HorspoolChecks {
    private static final Finder<Horspool> FIND = Horspool::find;

    private record Call(boolean finds, Search search) {}

    @Example(weight = 0.5)
    void rightmostGivesTheExamples(Trial<Horspool> trial) {
        trial.forAll(Cases.of("abaa", "abc")).agrees(Horspool::rightmost);
    }

    @Property(weight = 2.5)
    void rightmostGivesEachLastIndex(Trial<Horspool> trial) {
        trial.forAll(Patterns.cases()).agrees(Horspool::rightmost);
    }

    @Example(weight = 0.5)
    void findsTheExamples(Trial<Horspool> trial) {
        trial.forAll(Searches.examples()).agrees(FIND::answer);
    }

    @Property(weight = 3.5)
    void findGivesTheFirstMatch(Trial<Horspool> trial) {
        trial.forAll(Searches.cases()).agrees(FIND::answer);
    }

    @Rule(weight = 2.5)
    void findSkipsMostOfTheText(Trial<Horspool> trial) {
        new ReadingRules<>(trial, FIND).skipsForeignText();
    }

    @Independence
    void callsAreIndependent(Trial<Horspool> trial) {
        trial.forAll(Cases.<Call>of().random(16, c -> new Call(c.flip(), Searches.draw(c))))
                .agrees((horspool, call) -> call.finds()
                        ? FIND.answer(horspool, call.search())
                        : horspool.rightmost(call.search().pattern()));
    }
}
