package bitgrade.exercises.searching;

import bitgrade.authoring.Bound;
import bitgrade.authoring.Cases;
import bitgrade.authoring.Claim;
import bitgrade.authoring.Reads;
import bitgrade.authoring.Trial;
import bitgrade.authoring.WatchedText;
import bitgrade.authoring.Wrong;

/** The claims on how {@code find} reads its text, which tell one algorithm from another. All need right answers. */
public final class ReadingRules<S> {
    private final Trial<S> trial;
    private final Finder<S> finder;

    public ReadingRules(Trial<S> trial, Finder<S> finder) {
        this.trial = trial;
        this.finder = finder;
    }

    /** Under half is read of a text that has none of the pattern's characters. */
    public void skipsForeignText() {
        trial.forAll(Cases.of(
                        new Search("abcdefghijklmnopqrst", "z".repeat(200)),
                        new Search("ab".repeat(12), "0123456789".repeat(40)),
                        new Search("àâçéèêëîïôùû".repeat(4), "ÿ\0\200 z".repeat(200))))
                .holds((solution, search) -> {
                    long count = reads(solution, search).count();
                    int length = search.text().length();
                    Wrong.unless(2 * count < length, "readsHalf", count, length);
                });
        // Answering -1 to everything reads little too.
        trial.forAll(Searches.examples()).agrees(finder::answer);
    }

    /** At most so many times n characters are read for each of these patterns in n times a. */
    public void readsARunAtMost(int times, String... patterns) {
        trial.forAll(Cases.of(patterns)).holds((solution, pattern) -> {
            int length = 10 * pattern.length();
            long count =
                    reads(solution, new Search(pattern, "a".repeat(length))).count();
            int limit = times * length;
            Wrong.unless(count <= limit, "readsTooMuch", count, length, limit);
        });
    }

    public void neverGoesBack() {
        trial.forAll(Searches.examples().random(12, Searches::draw).edges(() -> Searches.EDGES))
                .holds((solution, search) -> {
                    long stepsBack = reads(solution, search).stepsBack();
                    Wrong.unless(stepsBack == 0, "goesBack", stepsBack);
                });
    }

    /**
     * A search in a copy reads the text once, whatever it does next, so only its steps show that it is naive. The b in
     * the middle is slow to reach from either end. The pattern grows with the text, but stays so short that a table
     * built slowly weighs nothing.
     */
    public void doesNotRereadACopy() {
        longRuns().agrees(finder::answer);
    }

    /** A window that rolls over the text itself shows in the reads, so its steps do not matter and it may be slow. */
    public void rollsOverTheTextOrDoesNotRereadACopy() {
        longRuns().holds((solution, search) -> {
            // Asked for every solution, so that a kit's recording has this call.
            int first = finder.answer(trial.reference(), search);
            if (!readsAtBothEndsOfTheWindow(solution)) {
                int found = finder.answer(solution, search);
                Wrong.unless(found == first, "wrongIndex", found, first);
            }
        });
    }

    private Claim<S, Search> longRuns() {
        return trial.growing(Bound.LINEAR, 4096, 65_536, n -> {
            int run = 3 * n / 8192;
            return new Search(Patterns.oneB(run, run), Patterns.oneB(n, run));
        });
    }

    private boolean readsAtBothEndsOfTheWindow(S solution) {
        int length = 60;
        Reads reads = reads(solution, new Search(Patterns.oneB(2, 2), "a".repeat(length)));
        return 2 * reads.count() > 3L * length && 2 * reads.stepsBack() > length;
    }

    private Reads reads(S solution, Search search) {
        WatchedText text = new WatchedText(search.text());
        int found = finder.find(solution, search.pattern(), text);
        int first = search.text().indexOf(search.pattern());
        Wrong.unless(found == first, "wrongIndex", found, first);
        return text.reads();
    }
}
