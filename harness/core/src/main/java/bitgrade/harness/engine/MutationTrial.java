package bitgrade.harness.engine;

import bitgrade.harness.engine.mutation.Mutant;
import bitgrade.harness.model.audit.AuditFindings;
import java.util.List;
import java.util.Map;

/** The mutants of one model solution, before the checks of its exercise. They run behind the limits and the allow-list. */
public interface MutationTrial extends AutoCloseable {
    List<Mutant> mutants();

    /** Why some mutants give right answers, by their names, as the author explains it. */
    Map<String, String> survivorReasons();

    /** What goes wrong with the unchanged solution under one seed. */
    List<String> modelFaults(long seed);

    AuditFindings.Verdict inGrading(Mutant mutant);

    AuditFindings.Verdict inKit(Mutant mutant);

    @Override
    void close();
}
