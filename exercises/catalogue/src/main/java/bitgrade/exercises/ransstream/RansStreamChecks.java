package bitgrade.exercises.ransstream;

import bitgrade.api.RansStream;
import bitgrade.api.RansStream.Coded;
import bitgrade.authoring.Cases;
import bitgrade.authoring.Example;
import bitgrade.authoring.Independence;
import bitgrade.authoring.Property;
import bitgrade.authoring.Trial;
import bitgrade.exercises.ransstream.RansStreamInputs.Message;

/** What a solution of {@link RansStream} must do. */
public class RansStreamChecks {
    private record Call(boolean decodes, Message message) {}

    @Example(weight = 0.5)
    void encodesTheExamples(Trial<RansStream> trial) {
        trial.forAll(RansStreamInputs.examples()).agrees(RansStreamChecks::encode);
    }

    @Property(weight = 4)
    void encodeGivesStateAndBits(Trial<RansStream> trial) {
        trial.forAll(RansStreamInputs.messages()).agrees(RansStreamChecks::encode);
    }

    @Example(weight = 0.5)
    void decodesTheExamples(Trial<RansStream> trial) {
        trial.forAll(RansStreamInputs.examples()).agrees((rans, message) -> decode(rans, message, trial));
    }

    @Property(weight = 4)
    void decodeUndoesEncode(Trial<RansStream> trial) {
        trial.forAll(RansStreamInputs.messages()).agrees((rans, message) -> decode(rans, message, trial));
    }

    @Independence
    void callsAreIndependent(Trial<RansStream> trial) {
        trial.forAll(Cases.<Call>of().random(16, c -> new Call(c.flip(), RansStreamInputs.message(c, 2, 6))))
                .agrees((rans, call) ->
                        call.decodes() ? decode(rans, call.message(), trial) : encode(rans, call.message()));
    }

    private static Coded encode(RansStream rans, Message message) {
        return rans.encode(message.word(), message.q(), message.k());
    }

    private static int[] decode(RansStream rans, Message message, Trial<RansStream> trial) {
        return rans.decode(encode(trial.reference(), message), message.word().length, message.q(), message.k());
    }
}
