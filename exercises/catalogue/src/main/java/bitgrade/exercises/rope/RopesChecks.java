package bitgrade.exercises.rope;

import static org.junit.jupiter.api.Assertions.assertEquals;

import bitgrade.api.Ropes;
import bitgrade.api.Ropes.Rope;
import bitgrade.authoring.Bound;
import bitgrade.authoring.Calls;
import bitgrade.authoring.Cases;
import bitgrade.authoring.Example;
import bitgrade.authoring.Growth;
import bitgrade.authoring.Property;
import bitgrade.authoring.Sequence;
import bitgrade.authoring.Trial;
import bitgrade.exercises.inputs.EveryValue;
import bitgrade.exercises.rope.RopesInputs.Range;
import java.util.function.Supplier;

/** What a solution of {@link Ropes} must do. */
public class RopesChecks {
    /** Odd, so that its multiples reach every index below a power of two. */
    private static final int STRIDE = 101;

    /** Merging short leaves hides a lack of balance until there are far more characters than a check has time for. */
    private static final int LONG_PIECE = 400;

    @Example(weight = 0.25)
    void followsTheExample(Ropes ropes) {
        Rope bit = ropes.of("bit");
        Rope both = bit.concat(ropes.of("stream"));
        assertEquals(9, both.length());
        assertEquals('s', both.charAt(3));
        assertEquals("tstr", both.substring(2, 6).text());
        assertEquals("bit", bit.text());
    }

    @Property(weight = 0.25)
    void ofKeepsTheText(Trial<Ropes> trial) {
        trial.forAll(Cases.of("", "a", " Où ? \n", "\uffff\ud83d\ude00")
                        .edges(() -> EveryValue.pieces(Character::toString))
                        .random(5, Pieces::text))
                .agrees((ropes, text) -> ropes.of(text).text());
    }

    @Property(weight = 1.25)
    void concatJoinsTheTexts(Trial<Ropes> trial) {
        trial.forAll(RopesInputs.joins().large(300, Pieces::deep))
                .agrees((ropes, pieces) -> pieces.joined(ropes).text());
    }

    @Property(weight = 0.75)
    void lengthCountsTheCharacters(Trial<Ropes> trial) {
        trial.forAll(RopesInputs.joins().large(25_000, Pieces::wide))
                .agrees((ropes, pieces) -> pieces.joined(ropes).length());
    }

    @Property(weight = 1.5)
    void charAtReadsEachCharacter(Trial<Ropes> trial) {
        trial.forAll(RopesInputs.placesInPairs())
                .agrees((ropes, place) -> place.pieces().joined(ropes).charAt(place.index()));
        trial.forAll(RopesInputs.joins()).holds((ropes, pieces) -> {
            Rope rope = pieces.joined(ropes);
            String text = String.join("", pieces.texts());
            for (int index = 0; index < text.length(); index++) {
                assertEquals(text.charAt(index), rope.charAt(index));
            }
        });
    }

    @Property(weight = 1.5)
    void substringCutsOutARange(Trial<Ropes> trial) {
        trial.forAll(RopesInputs.rangesInPairs())
                .agrees((ropes, range) -> cut(ropes, range).text());
        trial.forAll(Cases.<Range>of()
                        .random(25, RopesInputs::anyRange)
                        .large(2_000, n -> new Range(Pieces.wide(n), n / 2, 3 * n - n / 3)))
                .agrees((ropes, range) -> cut(ropes, range).text());
    }

    @Property(weight = 0.5)
    void charAtRefusesBadIndexes(Trial<Ropes> trial) {
        trial.forAll(RopesInputs.placesAroundTheEnds()).agrees((ropes, place) -> {
            Rope rope = place.pieces().joined(ropes);
            return orRefusal(() -> rope.charAt(place.index()));
        });
    }

    @Property(weight = 0.5)
    void substringRefusesBadRanges(Trial<Ropes> trial) {
        trial.forAll(RopesInputs.rangesAroundTheEnds()).agrees((ropes, range) -> {
            Rope rope = range.pieces().joined(ropes);
            return orRefusal(() -> rope.substring(range.from(), range.to()) != null);
        });
    }

    @Property(weight = 1)
    void oldRopesStayTheSame(Trial<Ropes> trial) {
        compare(trial, RopesInputs.calls(false).only("of", "concat", "substring"));
    }

    @Property(weight = 0.5)
    void anyCallsGoAsWithAString(Trial<Ropes> trial) {
        compare(trial, RopesInputs.calls(true).runs(12, 2).throwing(IndexOutOfBoundsException.class));
    }

    @Growth
    void staysBalanced(Trial<Ropes> trial) {
        // A wrong rope ends here, with a short report and without thousands of exceptions.
        trial.forAll(Cases.of("abcd")).holds((ropes, text) -> buildAndRead(ropes, text, 1, false));
        trial.growing(Bound.N_LOG_N, 512, 2048, Pieces::noise)
                .holds((ropes, text) -> buildAndRead(ropes, text, 1, false));
        trial.growing(Bound.N_LOG_N, 256, 1024, n -> Pieces.noise(n * LONG_PIECE))
                .holds((ropes, text) -> buildAndRead(ropes, text, LONG_PIECE, true));
    }

    private static void compare(Trial<Ropes> trial, Calls<Ropes> calls) {
        trial.forAll(Cases.<Sequence<Ropes>>of().random(40, calls.endingWith(Rope.class, "text")))
                .holds((ropes, sequence) -> sequence.compare(ropes, trial.reference()));
    }

    /** Each piece gets a rope of its own: a tree with random priorities would not balance copies of one. */
    private static void buildAndRead(Ropes ropes, String text, int pieceLength, boolean atTheFront) {
        int n = text.length() / pieceLength;
        Rope rope = ropes.of("");
        for (int i = 0; i < n; i++) {
            int start = (atTheFront ? n - 1 - i : i) * pieceLength;
            Rope one = ropes.of(text.substring(start, start + pieceLength));
            rope = atTheFront ? one.concat(rope) : rope.concat(one);
        }
        for (int i = 0; i < n; i++) {
            int index = i * STRIDE % n * pieceLength + i % pieceLength;
            assertEquals(text.charAt(index), rope.charAt(index));
        }
    }

    private static Rope cut(Ropes ropes, Range range) {
        return range.pieces().joined(ropes).substring(range.from(), range.to());
    }

    private static Object orRefusal(Supplier<Object> call) {
        try {
            return call.get();
        } catch (IndexOutOfBoundsException refused) {
            return "refused";
        }
    }
}
