package bitgrade.exercises.elias;

import bitgrade.api.Elias;
import bitgrade.authoring.Cases;
import bitgrade.authoring.Example;
import bitgrade.authoring.Independence;
import bitgrade.authoring.Property;
import bitgrade.authoring.Trial;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;

/** What a solution of {@link Elias} must do. */
public class EliasChecks {
    private record Call(int method, BigInteger n) {}

    @Property(weight = 1.5)
    void unaryGivesOnesAndAZero(Trial<Elias> trial) {
        trial.forAll(Cases.<Integer>of()
                        .smallest(() -> List.of(0, 1, 2, 3, 4))
                        .edges(() -> List.of(7, 8, 15, 16, 31, 32, 33, 63, 64, 65, 127, 128, 255, 256, 257))
                        .random(5, c -> c.size(5, 200))
                        .large(10_000, n -> n))
                .agrees(Elias::unary);
    }

    @Property(weight = 2)
    void betaGivesTheBinaryDigits(Trial<Elias> trial) {
        trial.forAll(EliasInputs.numbers()).agrees(Elias::beta);
    }

    @Example(weight = 0.5)
    void gammaGivesTheExamples(Trial<Elias> trial) {
        trial.forAll(examples(0, 1, 4)).agrees(Elias::gamma);
    }

    @Property(weight = 2.5)
    void gammaCodesAnyNumber(Trial<Elias> trial) {
        trial.forAll(EliasInputs.numbers()).agrees(Elias::gamma);
    }

    @Example(weight = 0.5)
    void omegaGivesTheExamples(Trial<Elias> trial) {
        trial.forAll(examples(0, 1, 2, 8, 16)).agrees(Elias::omega);
    }

    @Property(weight = 3.5)
    void omegaCodesAnyNumber(Trial<Elias> trial) {
        trial.forAll(EliasInputs.numbers()).agrees(Elias::omega);
    }

    @Property
    void decodeGammaReadsEachCode(Trial<Elias> trial) {
        trial.forAll(EliasInputs.wholeCodes("01011110100", gamma(trial))).agrees(Elias::decodeGamma);
    }

    @Property(weight = 1)
    void decodeGammaRejectsACutCode(Trial<Elias> trial) {
        trial.forAll(EliasInputs.cutCodes(gamma(trial))).agreesOrRejects(Elias::decodeGamma);
    }

    @Property(weight = 4)
    void decodeOmegaReadsEachCode(Trial<Elias> trial) {
        trial.forAll(EliasInputs.wholeCodes("110111011000", omega(trial))).agrees(Elias::decodeOmega);
    }

    @Property(weight = 1)
    void decodeOmegaRejectsACutCode(Trial<Elias> trial) {
        trial.forAll(EliasInputs.cutCodes(omega(trial)).edges(() -> EliasInputs.cutInHugeGroups(trial.reference())))
                .agreesOrRejects(Elias::decodeOmega);
    }

    @Independence
    void callsAreIndependent(Trial<Elias> trial) {
        trial.forAll(Cases.<Call>of().random(20, c -> new Call(c.between(0, 3), c.natural(3))))
                .agrees((elias, call) -> switch (call.method()) {
                    case 0 -> elias.gamma(call.n());
                    case 1 -> elias.omega(call.n());
                    case 2 -> elias.decodeGamma(trial.reference().gamma(call.n()));
                    default -> elias.decodeOmega(trial.reference().omega(call.n()));
                });
    }

    private static Cases<BigInteger> examples(int... numbers) {
        return Cases.<BigInteger>of()
                .edges(() -> EliasInputs.list(numbers))
                .edges(() -> List.of(BigInteger.TEN.pow(100)));
    }

    private static Function<BigInteger, String> gamma(Trial<Elias> trial) {
        return n -> trial.reference().gamma(n);
    }

    private static Function<BigInteger, String> omega(Trial<Elias> trial) {
        return n -> trial.reference().omega(n);
    }
}
