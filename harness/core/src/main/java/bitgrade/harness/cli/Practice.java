package bitgrade.harness.cli;

import bitgrade.harness.assignment.Assignment;
import bitgrade.harness.bundle.Classroom50Main;
import bitgrade.harness.catalogue.Catalogue;
import bitgrade.harness.kit.CheckerJar;
import bitgrade.harness.run.Code;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * What a call asks to give to students. There {@code --seed} sets the practice seed.
 *
 * @param graded the assignment under its own seed
 */
record Practice(Catalogue catalogue, Assignment graded, long seed, Locale language) {
    static Practice of(Call call) {
        Catalogue catalogue = call.catalogue();
        Map<Flag, String> values = new HashMap<>(call.values());
        values.remove(Flag.SEED);
        return new Practice(
                catalogue,
                new Call(call.edition(), call.operands(), values, call.packs()).assignment(catalogue),
                call.has(Flag.SEED) ? call.assignment(catalogue).seed() : CheckerJar.DEFAULT_PRACTICE_SEED,
                call.language());
    }

    /** The assignment as students may see it. */
    Assignment assignment() {
        return graded.forPractice(seed);
    }

    byte[] checker() {
        return CheckerJar.make(
                Code.of(catalogue).get(0),
                List.of(CheckerStart.class, Classroom50Main.class),
                catalogue,
                graded,
                seed,
                language);
    }
}
