package bitgrade.exercises.rabinkarp;

import bitgrade.api.RabinKarp;
import bitgrade.authoring.Cases;
import bitgrade.authoring.Example;
import bitgrade.authoring.Independence;
import bitgrade.authoring.Property;
import bitgrade.authoring.Rule;
import bitgrade.authoring.Trial;
import bitgrade.exercises.rabinkarp.RabinKarpInputs.Digits;
import bitgrade.exercises.rabinkarp.RabinKarpInputs.Hashed;
import bitgrade.exercises.rabinkarp.RabinKarpInputs.Radix;
import bitgrade.exercises.searching.Finder;
import bitgrade.exercises.searching.Patterns;
import bitgrade.exercises.searching.ReadingRules;
import bitgrade.exercises.searching.Searches;

/** What a solution of {@link RabinKarp} must do. */
public class RabinKarpChecks {
    private static final Radix EXAMPLE = new Radix(256, 1000);
    private static final Finder<RabinKarp> FIND =
            (solution, pattern, text) -> solution.find(pattern, text, 256, RabinKarpInputs.PRIME);

    private record Call(int method, Hashed input) {}

    @Example(weight = 0.25)
    void hashesTheExamples(Trial<RabinKarp> trial) {
        trial.forAll(Cases.of(new Digits("ab", EXAMPLE), new Digits("bc", EXAMPLE)))
                .agrees(RabinKarpChecks::hash);
    }

    @Property(weight = 1.75)
    void hashGivesTheRemainder(Trial<RabinKarp> trial) {
        trial.forAll(RabinKarpInputs.digits(1)).agrees(RabinKarpChecks::hash);
    }

    @Example(weight = 0.25)
    void rollsTheExamples(Trial<RabinKarp> trial) {
        trial.forAll(Cases.of(new Digits("abc", EXAMPLE), new Digits("bca", EXAMPLE)))
                .agrees((solution, digits) -> roll(trial, solution, digits));
    }

    @Property(weight = 2)
    void rollGivesTheNextHash(Trial<RabinKarp> trial) {
        trial.forAll(RabinKarpInputs.digits(2)).agrees((solution, digits) -> roll(trial, solution, digits));
    }

    @Example(weight = 0.5)
    void findsTheExamples(Trial<RabinKarp> trial) {
        trial.forAll(Searches.examples()).agrees(FIND::answer);
    }

    @Property(weight = 2.75)
    void findGivesTheFirstMatch(Trial<RabinKarp> trial) {
        trial.forAll(RabinKarpInputs.searches()).agrees(RabinKarpChecks::find);
    }

    @Rule(weight = 2)
    void findRollsTheHash(Trial<RabinKarp> trial) {
        ReadingRules<RabinKarp> rules = new ReadingRules<>(trial, FIND);
        rules.readsARunAtMost(4, Patterns.oneB(9, 0), Patterns.oneB(39, 0), Patterns.oneB(20, 20));
        rules.rollsOverTheTextOrDoesNotRereadACopy();
    }

    @Independence
    void callsAreIndependent(Trial<RabinKarp> trial) {
        trial.forAll(Cases.<Call>of().random(18, c -> new Call(c.between(0, 2), RabinKarpInputs.search(c))))
                .agrees((solution, call) -> {
                    Digits digits = new Digits(
                            call.input().search().pattern() + "a", call.input().radix());
                    return switch (call.method()) {
                        case 0 -> hash(solution, digits);
                        case 1 -> roll(trial, solution, digits);
                        default -> find(solution, call.input());
                    };
                });
    }

    private static long hash(RabinKarp solution, Digits digits) {
        return solution.hash(digits.s(), digits.radix().r(), digits.radix().q());
    }

    private static long roll(Trial<RabinKarp> trial, RabinKarp solution, Digits digits) {
        String s = digits.s();
        long r = digits.radix().r();
        long q = digits.radix().q();
        int length = s.length() - 1;
        long hash = trial.reference().hash(s.substring(0, length), r, q);
        long topPower = trial.reference().hash("\1" + "\0".repeat(length - 1), r, q);
        return solution.roll(hash, s.charAt(0), s.charAt(length), topPower, r, q);
    }

    private static int find(RabinKarp solution, Hashed input) {
        return solution.find(
                input.search().pattern(),
                input.search().text(),
                input.radix().r(),
                input.radix().q());
    }
}
