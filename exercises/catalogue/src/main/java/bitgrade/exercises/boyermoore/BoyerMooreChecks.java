package bitgrade.exercises.boyermoore;

import bitgrade.api.BoyerMoore;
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
import java.util.function.BiFunction;

/** What a solution of {@link BoyerMoore} must do. */
public class BoyerMooreChecks {
    private static final Finder<BoyerMoore> FIND = BoyerMoore::find;

    private record Call(int method, Search search) {}

    @Example(weight = 0.5)
    void suffixesGivesTheExamples(Trial<BoyerMoore> trial) {
        trial.forAll(Cases.of("bcabc", "abbabba")).agrees(BoyerMoore::suffixes);
    }

    @Property(weight = 3)
    void suffixesGivesEachLength(Trial<BoyerMoore> trial) {
        trial.forAll(Patterns.cases()).agrees(BoyerMoore::suffixes);
    }

    @Growth(weight = 2)
    void suffixesIsLinear(Trial<BoyerMoore> trial) {
        isLinear(trial, BoyerMoore::suffixes);
    }

    @Example(weight = 0.5)
    void goodSuffixGivesTheExamples(Trial<BoyerMoore> trial) {
        trial.forAll(Cases.of("GCAGAGAG", "abab")).agrees(BoyerMoore::goodSuffix);
    }

    @Property(weight = 3.5)
    void goodSuffixGivesEachLeastShift(Trial<BoyerMoore> trial) {
        trial.forAll(Patterns.cases()).agrees(BoyerMoore::goodSuffix);
    }

    @Growth(weight = 2)
    void goodSuffixIsLinear(Trial<BoyerMoore> trial) {
        isLinear(trial, BoyerMoore::goodSuffix);
    }

    @Example(weight = 0.5)
    void findsTheExamples(Trial<BoyerMoore> trial) {
        trial.forAll(Searches.examples()).agrees(FIND::answer);
    }

    @Property(weight = 4)
    void findGivesTheFirstMatch(Trial<BoyerMoore> trial) {
        trial.forAll(Searches.cases()).agrees(FIND::answer);
    }

    @Rule(weight = 3.5)
    void findReadsLittle(Trial<BoyerMoore> trial) {
        ReadingRules<BoyerMoore> rules = new ReadingRules<>(trial, FIND);
        rules.skipsForeignText();
        rules.readsARunAtMost(3, Patterns.oneB(0, 9), Patterns.oneB(0, 39));
    }

    @Independence
    void callsAreIndependent(Trial<BoyerMoore> trial) {
        trial.forAll(Cases.<Call>of().random(18, c -> new Call(c.between(0, 2), Searches.draw(c))))
                .agrees((solution, call) -> switch (call.method()) {
                    case 0 -> solution.suffixes(call.search().pattern());
                    case 1 -> solution.goodSuffix(call.search().pattern());
                    default -> FIND.answer(solution, call.search());
                });
    }

    private static void isLinear(Trial<BoyerMoore> trial, BiFunction<BoyerMoore, String, int[]> table) {
        trial.growing(Bound.LINEAR, 256, 4096, "a"::repeat).agrees(table);
        trial.growing(Bound.LINEAR, 256, 4096, n -> "c" + "ab".repeat(n / 2)).agrees(table);
    }
}
