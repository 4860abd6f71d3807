package bitgrade.worker;

import bitgrade.worker.wire.Call;
import bitgrade.worker.wire.CallTarget;
import bitgrade.worker.wire.Reply;
import java.util.List;

/** Does what the judge asks of one loaded program. */
public interface Runner {
    void start(CallTarget target);

    Reply call(Call call);

    /** The frames that lie in the student's classes. */
    List<Reply.Frame> ownFrames(StackTraceElement[] stack);

    /** Where what the program prints should go. */
    OutputCapture capture();
}
