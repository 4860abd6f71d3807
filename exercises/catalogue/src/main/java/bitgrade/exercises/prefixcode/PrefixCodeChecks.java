package bitgrade.exercises.prefixcode;

import static bitgrade.exercises.prefixcode.PrefixCodeInputs.LETTERS;
import static bitgrade.exercises.prefixcode.PrefixCodeInputs.THREE_LEAVES;
import static bitgrade.exercises.prefixcode.PrefixCodeInputs.anyWord;
import static bitgrade.exercises.prefixcode.PrefixCodeInputs.deepWord;
import static bitgrade.exercises.prefixcode.PrefixCodeInputs.letters;
import static bitgrade.exercises.prefixcode.PrefixCodeInputs.longWord;
import static bitgrade.exercises.prefixcode.PrefixCodeInputs.smallestWords;

import bitgrade.api.PrefixCode;
import bitgrade.authoring.Bound;
import bitgrade.authoring.Cases;
import bitgrade.authoring.Example;
import bitgrade.authoring.Growth;
import bitgrade.authoring.Independence;
import bitgrade.authoring.Property;
import bitgrade.authoring.Trial;
import bitgrade.exercises.prefixcode.PrefixCodeInputs.Bits;
import bitgrade.exercises.prefixcode.PrefixCodeInputs.Search;
import bitgrade.exercises.prefixcode.PrefixCodeInputs.Word;
import bitgrade.exercises.trees.Leaves;
import bitgrade.exercises.trees.Trees;
import java.util.List;

/** The checks of {@code prefix-code}. */
public class PrefixCodeChecks {
    record Turn(Search search, Word word, Bits bits) {}

    @Example
    void encodesTheExamples(Trial<PrefixCode> trial) {
        trial.forAll(Cases.of(new Word(THREE_LEAVES, 2, 0, 1), letters("BACADAEAFABBAAAGAH")))
                .agrees(PrefixCodeChecks::encode);
    }

    @Property
    void pathLeadsToTheSymbol(Trial<PrefixCode> trial) {
        trial.forAll(Cases.<Search>of()
                        .smallest(PrefixCodeInputs::smallestSearches)
                        .edges(() -> List.of(
                                new Search(LETTERS, 'D'),
                                new Search(LETTERS, 'Z'),
                                new Search(THREE_LEAVES, 'Z'),
                                new Search(THREE_LEAVES, 'D')))
                        .edges(() -> Leaves.symbols(Trees.withHighestSymbols()).stream()
                                .map(symbol -> new Search(Trees.withHighestSymbols(), symbol))
                                .toList())
                        .random(25, PrefixCodeInputs::anySearch)
                        .large(10_001, n -> new Search(Trees.zigzag(n), n / 2)))
                .agrees(PrefixCodeChecks::path);
    }

    @Property(weight = 2)
    void encodeJoinsTheCodes(Trial<PrefixCode> trial) {
        trial.forAll(Cases.<Word>of()
                        .smallest(PrefixCodeInputs::smallestWords)
                        .edges(() -> List.of(PrefixCodeInputs.highWord()))
                        .random(20, PrefixCodeInputs::anyWord)
                        .large(5_000, PrefixCodeInputs::deepWord)
                        .large(5_000, PrefixCodeInputs::longWord))
                .agrees(PrefixCodeChecks::encode);
    }

    @Property(weight = 1)
    void encodeRejectsUnknownSymbols(Trial<PrefixCode> trial) {
        trial.forAll(Cases.of(new Word(THREE_LEAVES, 2, 0), new Word(THREE_LEAVES, 3), letters("ABZ"), letters("0AB"))
                        .random(15, PrefixCodeInputs::doubtfulWord))
                .agreesOrRejects(PrefixCodeChecks::encode);
    }

    @Property
    void decodeGivesTheWord(Trial<PrefixCode> trial) {
        trial.forAll(Cases.<Bits>of()
                        .smallest(() -> smallestWords().stream()
                                .map(word -> word.encodedBy(trial.reference()))
                                .toList())
                        .edges(() -> List.of(
                                letters("BACADAEAFABBAAAGAH").encodedBy(trial.reference()),
                                PrefixCodeInputs.highWord().encodedBy(trial.reference())))
                        .random(20, c -> anyWord(c).encodedBy(trial.reference()))
                        .large(5_000, n -> deepWord(n).encodedBy(trial.reference()))
                        .large(5_000, n -> longWord(n).encodedBy(trial.reference())))
                .agrees(PrefixCodeChecks::decode);
    }

    @Property(weight = 1)
    void decodeRejectsAnUnfinishedCode(Trial<PrefixCode> trial) {
        trial.forAll(Cases.of(
                                new Bits(THREE_LEAVES, "110"),
                                new Bits(THREE_LEAVES, "1"),
                                new Bits(THREE_LEAVES, "01"),
                                new Bits(LETTERS, "0"),
                                new Bits(LETTERS, "01111"))
                        .random(20, PrefixCodeInputs::doubtfulBits))
                .agreesOrRejects(PrefixCodeChecks::decode);
    }

    @Property
    void isPrefixFreeFindsEveryClash(Trial<PrefixCode> trial) {
        trial.forAll(Cases.of(List.of("0", "10", "11"), List.of("0", "1", "00", "01", "10", "11"))
                        .smallest(CodeLists::smallest)
                        .edges(CodeLists::edges)
                        .random(30, c -> CodeLists.any(c, trial.reference()))
                        .large(300, n -> CodeLists.many(n))
                        .large(300, n -> CodeLists.many(n, "0", "01")))
                .agrees(PrefixCode::isPrefixFree);
    }

    @Independence
    void callsAreIndependent(Trial<PrefixCode> trial) {
        trial.forAll(Cases.<Turn>of()
                        .random(
                                8,
                                c -> new Turn(
                                        PrefixCodeInputs.anySearch(c),
                                        anyWord(c),
                                        anyWord(c).encodedBy(trial.reference()))))
                .agrees((code, turn) ->
                        List.of(path(code, turn.search()), encode(code, turn.word()), decode(code, turn.bits())));
    }

    @Growth(weight = 3.5)
    void decodeIsLinear(Trial<PrefixCode> trial) {
        trial.growing(Bound.LINEAR, 512, 8192, n -> longWord(n).encodedBy(trial.reference()))
                .agrees(PrefixCodeChecks::decode);
    }

    private static Object path(PrefixCode code, Search search) {
        return code.path(search.tree(), search.symbol());
    }

    private static String encode(PrefixCode code, Word word) {
        return code.encode(word.tree(), word.symbols());
    }

    private static int[] decode(PrefixCode code, Bits input) {
        return code.decode(input.tree(), input.bits());
    }
}
