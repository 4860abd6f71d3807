package bitgrade.exercises.kmp;

import bitgrade.api.Kmp;
import bitgrade.authoring.Bound;
import bitgrade.authoring.Cases;
import bitgrade.authoring.Example;
import bitgrade.authoring.Growth;
import bitgrade.authoring.Independence;
import bitgrade.authoring.Property;
import bitgrade.authoring.Rule;
import bitgrade.authoring.Trial;
import bitgrade.exercises.searching.Finder;
import bitgrade.exercises.searching.Patterns;
import bitgrade.exercises.searching.ReadingRules;
import bitgrade.exercises.searching.Search;
import bitgrade.exercises.searching.Searches;

/** What a solution of {@link Kmp} must do. */
public class KmpChecks {
    private static final Finder<Kmp> FIND = Kmp::find;

    private record Call(boolean finds, Search search) {}

    @Example(weight = 0.5)
    void bordersGivesTheExamples(Trial<Kmp> trial) {
        trial.forAll(Cases.of("abacaba", "aabaaab")).agrees(Kmp::borders);
    }

    @Property(weight = 3)
    void bordersGivesEachLongestBorder(Trial<Kmp> trial) {
        trial.forAll(Patterns.cases()).agrees(Kmp::borders);
    }

    @Growth(weight = 2)
    void bordersIsLinear(Trial<Kmp> trial) {
        trial.growing(Bound.LINEAR, 256, 4096, n -> Patterns.oneB(n / 2, n / 2)).agrees(Kmp::borders);
        trial.growing(Bound.LINEAR, 256, 4096, Patterns::fibonacci).agrees(Kmp::borders);
    }

    @Example(weight = 0.5)
    void findsTheExamples(Trial<Kmp> trial) {
        trial.forAll(Searches.examples()).agrees(FIND::answer);
    }

    @Property(weight = 3.5)
    void findGivesTheFirstMatch(Trial<Kmp> trial) {
        trial.forAll(Searches.cases()).agrees(FIND::answer);
    }

    @Rule(weight = 2)
    void findNeverGoesBack(Trial<Kmp> trial) {
        ReadingRules<Kmp> rules = new ReadingRules<>(trial, FIND);
        rules.neverGoesBack();
        rules.doesNotRereadACopy();
    }

    @Independence
    void callsAreIndependent(Trial<Kmp> trial) {
        trial.forAll(Cases.<Call>of().random(16, c -> new Call(c.flip(), Searches.draw(c))))
                .agrees((kmp, call) -> call.finds()
                        ? FIND.answer(kmp, call.search())
                        : kmp.borders(call.search().pattern()));
    }
}
