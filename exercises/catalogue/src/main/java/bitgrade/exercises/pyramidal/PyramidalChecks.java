package bitgrade.exercises.pyramidal;

import bitgrade.api.Pyramidal;
import bitgrade.api.Pyramidal.Recoded;
import bitgrade.authoring.Cases;
import bitgrade.authoring.Example;
import bitgrade.authoring.Independence;
import bitgrade.authoring.Property;
import bitgrade.authoring.Trial;
import bitgrade.authoring.Wrong;
import java.util.List;

/** What a solution of {@link Pyramidal} must do. */
public class PyramidalChecks {
    private record Call(boolean decodes, Recoded recoded, String bits) {}

    @Example(weight = 0.5)
    void encodesTheExamples(Trial<Pyramidal> trial) {
        trial.forAll(Cases.of("0001000010110001100001000100100010010000", "00100011"))
                .holds(PyramidalJudge::requireRecoding);
    }

    @Property(weight = 5)
    void encodeRanksAndRewritesTheRuns(Trial<Pyramidal> trial) {
        trial.forAll(Cases.<String>of()
                        .smallest(PyramidalInputs::smallest)
                        .edges(() -> List.of(
                                "1001000100001",
                                "100010001001001",
                                "10000101000010100100001",
                                PyramidalInputs.runs(128, 300, 128, 127, 300, 128)))
                        .random(45, PyramidalInputs::bits)
                        .large(135, PyramidalInputs::staircase)
                        .large(300, PyramidalInputs::closeFrequencies)
                        .large(5_000, n -> PyramidalInputs.runs(1, n)))
                .holds(PyramidalJudge::requireRecoding);
    }

    @Example(weight = 0.5)
    void decodesTheExamples(Trial<Pyramidal> trial) {
        trial.forAll(Cases.of(
                        new Recoded("0100100001101100101000101000100", new int[] {3, 4, 2, 1}),
                        new Recoded("010011", new int[] {2, 3}),
                        new Recoded("001011", new int[] {3, 2})))
                .agrees(Pyramidal::decode);
    }

    @Property(weight = 3.5)
    void decodeTakesAnyOrderOfTies(Trial<Pyramidal> trial) {
        trial.forAll(Cases.<Recoded>of()
                        .smallest(() -> PyramidalInputs.smallest().stream()
                                .map(bits -> trial.reference().encode(bits))
                                .toList())
                        .random(35, PyramidalInputs::recoded)
                        .large(135, PyramidalInputs::fallingTable)
                        .large(70_000, n -> new Recoded("0110", new int[] {n})))
                .agrees(Pyramidal::decode);
    }

    @Independence
    void callsAreIndependent(Trial<Pyramidal> trial) {
        trial.forAll(Cases.<Call>of().random(12, c -> {
                    Recoded recoded = PyramidalInputs.recoded(c);
                    return new Call(c.flip(), recoded, trial.reference().decode(recoded));
                }))
                .holds((solution, call) -> {
                    if (call.decodes()) {
                        String bits = solution.decode(call.recoded());
                        Wrong.unless(bits.equals(call.bits()), "wrong.decoded", bits, call.bits());
                    } else {
                        PyramidalJudge.requireRecoding(solution, call.bits());
                    }
                });
    }
}
