package bitgrade.worker.suite;

import bitgrade.worker.codec.WireException;
import bitgrade.worker.codec.WireInput;
import bitgrade.worker.codec.WireOutput;
import bitgrade.worker.wire.Reply;
import java.util.ArrayList;
import java.util.List;

/**
 * What a reply tells of a test, beside its steps, its stop and the student's frames.
 *
 * @param values the one expected and the actual one, if an assertion gave them
 * @param places the frames of the tests' own code at the failure, innermost first
 * @param changedFiles those of the suite's files that are not as they were
 */
public record TestReport(
        Status status, List<String> values, List<Reply.Frame> places, List<String> changedFiles, Needs needs) {
    /** Of a reply that came with none. */
    public static final TestReport NONE =
            new TestReport(Status.NOT_RUN, List.of(), List.of(), List.of(), Needs.NOTHING);

    /** How JUnit saw the test end. */
    public enum Status {
        PASSED,
        /** By an assertion. */
        FAILED,
        THREW,
        ABORTED,
        SKIPPED,
        NOT_RUN;

        static Status read(WireInput in) {
            return values()[in.between(0, values().length - 1)];
        }
    }

    /**
     * What a test took of its surroundings.
     *
     * @param limitMillis its own time limit, or 0
     * @param threads the most that ran beside its own
     * @param threadsInTurn how many were run on its own thread instead
     */
    public record Needs(List<String> permits, boolean chance, long limitMillis, int threads, int threadsInTurn) {
        static final Needs NOTHING = new Needs(List.of(), false, 0, 0, 0);
    }

    byte[] bytes() {
        WireOutput out = new WireOutput().number(status.ordinal()).texts(values).number(places.size());
        places.forEach(frame -> out.text(frame.method()).text(frame.file()).number(frame.line()));
        return out.texts(changedFiles)
                .texts(needs.permits)
                .flag(needs.chance)
                .number(needs.limitMillis)
                .number(needs.threads)
                .number(needs.threadsInTurn)
                .toByteArray();
    }

    /** The judge trusts none of it. */
    public static TestReport of(Reply reply) {
        try {
            WireInput in = new WireInput(reply.answer());
            Status status = Status.read(in);
            List<String> values = in.texts();
            List<Reply.Frame> places = new ArrayList<>();
            for (int left = in.between(0, Reply.MAX_FRAMES); left > 0; left--) {
                places.add(new Reply.Frame(in.text(), in.text(), in.between(0, Integer.MAX_VALUE)));
            }
            return new TestReport(
                    status,
                    values,
                    places,
                    in.texts(),
                    new Needs(
                            in.texts(),
                            in.flag(),
                            in.number(),
                            in.between(0, Integer.MAX_VALUE),
                            in.between(0, Integer.MAX_VALUE)));
        } catch (WireException none) {
            return NONE;
        }
    }
}
