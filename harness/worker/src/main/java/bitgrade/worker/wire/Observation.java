package bitgrade.worker.wire;

import bitgrade.worker.codec.WireException;
import bitgrade.worker.codec.WireInput;
import bitgrade.worker.codec.WireOutput;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * What some calls did. Lines go by the numbers that the judge gave them. The judge trusts none of it.
 *
 * @param fields those that a traced call read before it wrote them, in that order
 */
public record Observation(BitSet lines, List<Step> steps, List<TrapEvent> traps, List<FieldRead> fields) {
    public static final Observation NONE = new Observation(new BitSet(), List.of(), List.of(), List.of());
    private static final int MOST_ENTRIES = 200;
    private static final int LONGEST_TEXT = 200;

    /**
     * A line that ran.
     *
     * @param folded how many lines it stands for, or 0 if only for itself
     * @param variables names and values in turn
     */
    public record Step(int line, int depth, int folded, List<String> variables) {}

    /** A trap that was met, with the values that show it. */
    public record TrapEvent(Trap trap, int line, List<String> values) {}

    /** A field as a call found it. */
    public record FieldRead(int line, String name, String value) {}

    public byte[] bytes() {
        WireOutput out = new WireOutput().bytes(lines.toByteArray()).number(steps.size());
        for (Step step : steps) {
            out.number(step.line).number(step.depth).number(step.folded).texts(step.variables);
        }
        out.number(traps.size());
        for (TrapEvent event : traps) {
            out.number(event.trap.ordinal()).number(event.line).texts(event.values);
        }
        out.number(fields.size());
        for (FieldRead field : fields) {
            out.number(field.line).text(field.name).text(field.value);
        }
        return out.toByteArray();
    }

    /** Nothing, unless the bytes are sound and name only lines below the count. */
    public static Observation read(byte[] bytes, int lineCount) {
        WireInput in = new WireInput(bytes);
        try {
            BitSet lines = BitSet.valueOf(in.bytes()).get(0, lineCount);
            List<Step> steps = new ArrayList<>();
            for (int left = in.between(0, MOST_ENTRIES); left > 0; left--) {
                steps.add(new Step(
                        in.between(0, lineCount - 1),
                        in.between(0, Integer.MAX_VALUE),
                        in.between(0, Integer.MAX_VALUE),
                        texts(in)));
            }
            List<TrapEvent> traps = new ArrayList<>();
            for (int left = in.between(0, MOST_ENTRIES); left > 0; left--) {
                traps.add(new TrapEvent(
                        Trap.values()[in.between(0, Trap.values().length - 1)],
                        in.between(0, lineCount - 1),
                        texts(in)));
            }
            List<FieldRead> fields = new ArrayList<>();
            for (int left = in.between(0, MOST_ENTRIES); left > 0; left--) {
                fields.add(new FieldRead(in.between(0, lineCount - 1), cut(in.text()), cut(in.text())));
            }
            return new Observation(lines, steps, traps, fields);
        } catch (WireException unsound) {
            return NONE;
        }
    }

    private static List<String> texts(WireInput in) {
        return in.texts().stream().limit(MOST_ENTRIES).map(Observation::cut).toList();
    }

    private static String cut(String text) {
        return text.length() <= LONGEST_TEXT ? text : text.substring(0, LONGEST_TEXT) + "…";
    }
}
