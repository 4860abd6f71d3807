package bitgrade.harness.judge;

import bitgrade.harness.hints.Behaviour;
import bitgrade.harness.hints.KnownSlip;
import bitgrade.harness.recording.Script;
import bitgrade.harness.sandbox.Endpoint;
import bitgrade.worker.wire.Reply;
import bitgrade.worker.wire.Target;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** Knows the right answers and the usual mistakes of one exercise: by running them, or from a recording. */
interface Teacher {
    /** The reference's reply. Throws {@link NotRecorded} if it is not known. */
    Reply reply(Ask ask);

    /** Whether there is a reply to every call, as shrinking needs. */
    boolean answersAnything();

    /** The scripts of a claim, if they need no rehearsal. */
    Optional<List<Script>> scripts(String claim);

    /** How each slip behaves on a claim when it is observed so. */
    List<KnownSlip> slips(String claim, BiFunction<Endpoint, Target, Behaviour> observe);
}
