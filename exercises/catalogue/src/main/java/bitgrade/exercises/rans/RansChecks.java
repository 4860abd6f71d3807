package bitgrade.exercises.rans;

import bitgrade.api.Rans;
import bitgrade.authoring.Cases;
import bitgrade.authoring.Example;
import bitgrade.authoring.Independence;
import bitgrade.authoring.Property;
import bitgrade.authoring.Trial;
import bitgrade.exercises.rans.RansInputs.Message;

/** What a solution of {@link Rans} must do. */
public class RansChecks {
    private record Call(int method, Message message) {}

    @Example(weight = 0.5)
    void encodesTheExamples(Trial<Rans> trial) {
        trial.forAll(examples()).agrees(RansChecks::encode);
    }

    @Example(weight = 0.5)
    void decodesTheExamples(Trial<Rans> trial) {
        trial.forAll(examples()).agrees((rans, message) -> decode(rans, message, trial));
    }

    @Property
    void eAddsOneSymbol(Trial<Rans> trial) {
        trial.forAll(RansInputs.symbols()).agrees(RansChecks::e);
    }

    @Property(weight = 0.5)
    void eRejectsCountZero(Trial<Rans> trial) {
        trial.forAll(RansInputs.doubtful(1)).agreesOrRejects(RansChecks::e);
    }

    @Property(weight = 4)
    void invEUndoesE(Trial<Rans> trial) {
        trial.forAll(RansInputs.symbols()).agrees((rans, message) -> invE(rans, message, trial));
    }

    @Property
    void encodeAddsEachSymbol(Trial<Rans> trial) {
        trial.forAll(RansInputs.words()).agrees(RansChecks::encode);
    }

    @Property(weight = 0.5)
    void encodeRejectsCountZero(Trial<Rans> trial) {
        trial.forAll(RansInputs.doubtful(4)).agreesOrRejects(RansChecks::encode);
    }

    @Property(weight = 4)
    void decodeUndoesEncode(Trial<Rans> trial) {
        trial.forAll(RansInputs.words()).agrees((rans, message) -> decode(rans, message, trial));
    }

    @Example(weight = 0.5)
    void countsTheExamples(Trial<Rans> trial) {
        trial.forAll(Cases.of(new int[] {2, 0, 1}, new int[] {5, 1, 1}, new int[] {15, 4, 1}))
                .agrees(Rans::countWords);
    }

    @Property
    void countWordsIsExact(Trial<Rans> trial) {
        trial.forAll(RansInputs.tablesToCount()).agrees(Rans::countWords);
    }

    @Independence
    void callsAreIndependent(Trial<Rans> trial) {
        trial.forAll(Cases.<Call>of().random(16, c -> new Call(c.between(0, 3), RansInputs.message(c, 1, 4))))
                .agrees((rans, call) -> switch (call.method()) {
                    case 0 -> e(rans, call.message());
                    case 1 -> invE(rans, call.message(), trial);
                    case 2 -> encode(rans, call.message());
                    default -> decode(rans, call.message(), trial);
                });
    }

    private static Cases<Message> examples() {
        return Cases.of(
                Message.of(0, new int[] {5, 1, 1}, 0, 1, 2, 0, 0, 0, 0), Message.of(10, new int[] {2, 0, 1}, 2, 0));
    }

    private static Object e(Rans rans, Message message) {
        return rans.e(message.x(), message.first(), message.q());
    }

    private static Object invE(Rans rans, Message message, Trial<Rans> trial) {
        return rans.invE(trial.reference().e(message.x(), message.first(), message.q()), message.q());
    }

    private static Object encode(Rans rans, Message message) {
        return rans.encode(message.x(), message.word(), message.q());
    }

    private static Object decode(Rans rans, Message message, Trial<Rans> trial) {
        int[] q = message.q();
        return rans.decode(trial.reference().encode(message.x(), message.word(), q), message.word().length, q);
    }
}
