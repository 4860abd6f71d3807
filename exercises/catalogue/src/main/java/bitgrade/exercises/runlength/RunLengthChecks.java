package bitgrade.exercises.runlength;

import bitgrade.api.RunLength;
import bitgrade.authoring.Cases;
import bitgrade.authoring.Example;
import bitgrade.authoring.Independence;
import bitgrade.authoring.Property;
import bitgrade.authoring.Trial;
import bitgrade.exercises.runlength.RunLengthInputs.Marked;
import java.util.List;
import java.util.function.UnaryOperator;

/** What a solution of {@link RunLength} must do. */
public class RunLengthChecks {
    private record Call(boolean decodes, Marked input) {}

    @Example(weight = 0.5)
    void encodesTheExamples(Trial<RunLength> trial) {
        trial.forAll(Cases.of(Marked.of("01abbbbbbcZeed", '#'), Marked.of("aaabbbb", '#')))
                .agrees(RunLengthChecks::encode);
    }

    @Property(weight = 2)
    void encodeShortensRuns(Trial<RunLength> trial) {
        trial.forAll(shortRuns(data -> data)).agrees(RunLengthChecks::encode);
    }

    @Property(weight = 1.5)
    void encodeCutsLongRuns(Trial<RunLength> trial) {
        trial.forAll(longRuns(data -> data)).agrees(RunLengthChecks::encode);
    }

    @Property(weight = 0.75)
    void encodeRejectsTheMarker(Trial<RunLength> trial) {
        trial.forAll(Cases.<Marked>of().edges(RunLengthInputs::withAndWithoutMarker))
                .agreesOrRejects(RunLengthChecks::encode);
    }

    @Example(weight = 0.5)
    void decodesTheExamples(Trial<RunLength> trial) {
        trial.forAll(Cases.of(Marked.of("01a#b\6cZeed", '#'), Marked.of("aaa#b\4", '#')))
                .agrees(RunLengthChecks::decode);
    }

    @Property(weight = 2)
    void decodeRestoresRuns(Trial<RunLength> trial) {
        trial.forAll(shortRuns(coded(trial))).agrees(RunLengthChecks::decode);
    }

    @Property(weight = 1.5)
    void decodeRestoresLongRuns(Trial<RunLength> trial) {
        trial.forAll(longRuns(coded(trial))).agrees(RunLengthChecks::decode);
    }

    @Property(weight = 0.75)
    void decodeRejectsCutOffTriples(Trial<RunLength> trial) {
        trial.forAll(Cases.<Marked>of().edges(RunLengthInputs::wholeAndCutOff))
                .agreesOrRejects(RunLengthChecks::decode);
    }

    @Independence
    void callsAreIndependent(Trial<RunLength> trial) {
        trial.forAll(Cases.<Call>of().random(12, c -> {
                    Marked data = RunLengthInputs.runs(c, 1, List.of(4, 1, 6));
                    return c.flip() ? new Call(true, coded(trial).apply(data)) : new Call(false, data);
                }))
                .agrees((solution, call) ->
                        call.decodes() ? decode(solution, call.input()) : encode(solution, call.input()));
    }

    private static Cases<Marked> shortRuns(UnaryOperator<Marked> prepare) {
        return Cases.<Marked>of()
                .edges(() -> RunLengthInputs.shortRuns().stream().map(prepare).toList())
                .random(25, c -> prepare.apply(RunLengthInputs.runs(c, 0, List.of(1, 2, 3, 4, 5, 9))))
                .large(3_000, n -> prepare.apply(RunLengthInputs.noise(n)));
    }

    private static Cases<Marked> longRuns(UnaryOperator<Marked> prepare) {
        return Cases.<Marked>of()
                .edges(() -> RunLengthInputs.longRuns().stream().map(prepare).toList())
                .random(8, c -> prepare.apply(RunLengthInputs.runs(c, 1, List.of(300, 130, 600))))
                .large(70_000, n -> prepare.apply(Marked.of("a".repeat(n) + "b", '#')));
    }

    private static UnaryOperator<Marked> coded(Trial<RunLength> trial) {
        return data -> new Marked(encode(trial.reference(), data), data.marker());
    }

    private static byte[] encode(RunLength solution, Marked data) {
        return solution.encode(data.bytes(), data.marker());
    }

    private static byte[] decode(RunLength solution, Marked coded) {
        return solution.decode(coded.bytes(), coded.marker());
    }
}
