package bitgrade.worker.runtime.observe;

import bitgrade.worker.wire.Call;
import bitgrade.worker.wire.CallOutcome;
import bitgrade.worker.wire.ExceptionKind;
import bitgrade.worker.wire.Observation;
import bitgrade.worker.wire.ObserverCommand;
import bitgrade.worker.wire.Reply;
import bitgrade.worker.wire.Trap;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Holds what the hooks have seen, and takes the judge's commands. */
public final class Observer {
    private static final int MOST_TRAPS = 32;
    private static final byte[] NONE = new byte[0];

    static final BitSet LINES = new BitSet();
    static int change = ObserverCommand.NO_CHANGE;
    static @Nullable Tracer tracer;
    private static final Map<Long, Observation.TrapEvent> TRAPS = new LinkedHashMap<>();

    private Observer() {}

    public static Reply obey(Call call) {
        ObserverCommand command = ObserverCommand.of(call);
        byte[] answer = NONE;
        if (command.mode() == ObserverCommand.Mode.REPORT) {
            answer = report().bytes();
        } else {
            change = command.change();
            begin(command.mode() == ObserverCommand.Mode.TRACE);
        }
        return new Reply(CallOutcome.RETURNED, 0, answer, NONE, NONE, ExceptionKind.OTHER, "", List.of(), "");
    }

    /** Before each call of the student's code. */
    public static void beginCall() {
        if (tracer != null) {
            begin(true);
        }
    }

    /** Whether a trap at a line would be news. */
    static boolean awaits(Trap trap, int line) {
        return TRAPS.size() < MOST_TRAPS && !TRAPS.containsKey(keyOf(trap, line));
    }

    static void note(Trap trap, int line, String... values) {
        TRAPS.put(keyOf(trap, line), new Observation.TrapEvent(trap, line, List.of(values)));
    }

    private static long keyOf(Trap trap, int line) {
        return (long) line * Trap.values().length + trap.ordinal();
    }

    private static void begin(boolean traces) {
        LINES.clear();
        TRAPS.clear();
        tracer = traces ? new Tracer() : null;
    }

    private static Observation report() {
        Tracer ended = tracer;
        tracer = null;
        List<Observation.TrapEvent> traps = List.copyOf(TRAPS.values());
        return ended == null
                ? new Observation(LINES, List.of(), traps, List.of())
                : new Observation(LINES, ended.finish(), traps, ended.fields());
    }
}
