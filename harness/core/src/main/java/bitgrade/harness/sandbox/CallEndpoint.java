package bitgrade.harness.sandbox;

import bitgrade.worker.wire.Call;
import bitgrade.worker.wire.CallTarget;
import bitgrade.worker.wire.Reply;
import java.util.List;

/** Where the calls to one program go. Whatever the program does, a reply comes back. */
public interface CallEndpoint {
    /**
     * Makes the calls in order on a new object, with all static state as new. There are fewer replies than calls if
     * one of them ends the batch.
     */
    List<Reply> run(CallTarget target, List<Call> calls);

    /** Makes one more call on the object of the last {@link #run}. */
    Reply more(Call call);
}
