package bitgrade.harness.engine.differential.oracle;

import bitgrade.harness.engine.differential.hints.Behaviour;
import bitgrade.harness.engine.differential.hints.KnownSlip;
import bitgrade.harness.engine.differential.recording.CaseScript;
import bitgrade.harness.sandbox.CallEndpoint;
import bitgrade.worker.wire.CallTarget;
import bitgrade.worker.wire.Reply;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/** Knows the right answers and the usual mistakes of one exercise: by running them, or from a recording. */
public interface Oracle {
    /** The reference's reply. Throws {@link NotRecorded} if it is not known. */
    Reply reply(OracleQuery query);

    /** Whether there is a reply to every call, as shrinking needs. */
    boolean answersAnything();

    /** The scripts of a claim, if they need no rehearsal. */
    Optional<List<CaseScript>> scripts(String claim);

    /** Whether it has no scripts at all. */
    default boolean needsRehearsal() {
        return false;
    }

    /** Is offered the scripts of the claims that have been rehearsed so far. */
    default void keep(Set<String> claims, Supplier<Map<String, List<CaseScript>>> scripts) {}

    /** What comes of trying each slip that has this hint. Nothing, if they cannot be run. */
    default <T> List<T> onSlips(String hint, BiFunction<CallEndpoint, CallTarget, T> trial) {
        return List.of();
    }

    /** How each slip behaves on a claim when it is observed so. */
    List<KnownSlip> slips(String claim, BiFunction<CallEndpoint, CallTarget, Behaviour> observe);
}
