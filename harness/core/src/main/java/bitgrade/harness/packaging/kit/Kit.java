package bitgrade.harness.packaging.kit;

import bitgrade.harness.engine.Engine;
import bitgrade.harness.engine.KitParts;
import bitgrade.harness.model.assignment.Assignment;
import bitgrade.harness.support.text.UserError;
import java.util.Locale;

/** What is given to students: an assignment under a practice seed, and its engine's parts. */
public record Kit(KitManifest manifest, KitParts parts) {
    public static Kit of(Engine engine, Assignment graded, long practiceSeed, Locale language) {
        if (practiceSeed == graded.seed()) {
            throw new UserError(
                    "The practice seed is the assignment's own, so students would see the final cases. Give the kit another --seed.");
        }
        Assignment practice = graded.forPractice(practiceSeed);
        return new Kit(new KitManifest(practice, language), engine.kit(practice));
    }

    public Assignment assignment() {
        return manifest.assignment();
    }
}
