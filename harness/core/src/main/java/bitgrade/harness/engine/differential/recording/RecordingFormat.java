package bitgrade.harness.engine.differential.recording;

import bitgrade.harness.engine.differential.cases.CaseKind;
import bitgrade.harness.engine.differential.hints.Behaviour;
import bitgrade.harness.engine.differential.hints.KnownSlip;
import bitgrade.worker.codec.WireInput;
import bitgrade.worker.codec.WireOutput;
import bitgrade.worker.wire.Call;
import bitgrade.worker.wire.Reply;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The bytes of a recording. Only the jar that holds them reads them, so the format may change freely. */
public final class RecordingFormat {
    private RecordingFormat() {}

    /** For a kit. */
    public static byte[] writeScripts(Map<String, List<CaseScript>> scripts) {
        return writeScripts(scripts, RecordingFormat::write);
    }

    /** With the reference's frames and messages. */
    public static byte[] writeWholeScripts(Map<String, List<CaseScript>> scripts) {
        return writeScripts(scripts, Reply::write);
    }

    private static byte[] writeScripts(Map<String, List<CaseScript>> scripts, BiConsumer<Reply, WireOutput> replies) {
        WireOutput out = new WireOutput();
        byClaim(
                scripts,
                out,
                script -> each(
                        script.exchanges(),
                        out.number(script.kind().ordinal()),
                        exchange ->
                                replies.accept(exchange.reply(), exchange.call().write(out))));
        return out.toByteArray();
    }

    public static Map<String, List<CaseScript>> readScripts(byte[] bytes) {
        WireInput in = new WireInput(bytes);
        return byClaim(
                in,
                () -> new CaseScript(
                        CaseKind.values()[in.between(0, CaseKind.values().length - 1)],
                        list(in, () -> new Exchange(Call.read(in), Reply.read(in)))));
    }

    public static byte[] writeDetails(Recording.Details details) {
        WireOutput out = new WireOutput();
        List<Map.Entry<CallHash, Reply>> replies =
                new ArrayList<>(details.replies().entrySet());
        // By size, which puts the members of a family side by side, where they compress well.
        replies.sort(Comparator.<Map.Entry<CallHash, Reply>>comparingInt(
                        entry -> entry.getValue().answer().length)
                .thenComparingLong(entry -> entry.getKey().high()));
        each(
                replies,
                out,
                entry -> write(
                        entry.getValue(),
                        out.number(entry.getKey().high()).number(entry.getKey().low())));
        byClaim(
                details.slips(),
                out,
                slip -> each(
                        slip.behaviour().marks(),
                        out.text(slip.hint())
                                .number(Double.doubleToLongBits(slip.behaviour().exponent())),
                        out::number));
        return out.toByteArray();
    }

    public static Recording.Details readDetails(byte[] bytes) {
        WireInput in = new WireInput(bytes);
        Map<CallHash, Reply> replies = new HashMap<>();
        for (int left = in.length(); left > 0; left--) {
            replies.put(new CallHash(in.number(), in.number()), Reply.read(in));
        }
        return new Recording.Details(replies, byClaim(in, () -> {
            String hint = in.text();
            double exponent = Double.longBitsToDouble(in.number());
            return new KnownSlip(hint, new Behaviour(list(in, in::number), exponent));
        }));
    }

    /** The reference's frames and messages would tell of its code. */
    private static void write(Reply reply, WireOutput out) {
        reply.withoutTraces().write(out);
    }

    private static <T> void byClaim(Map<String, List<T>> lists, WireOutput out, Consumer<T> write) {
        each(new TreeMap<>(lists).entrySet(), out, claim -> each(claim.getValue(), out.text(claim.getKey()), write));
    }

    private static <T> Map<String, List<T>> byClaim(WireInput in, Supplier<T> read) {
        Map<String, List<T>> lists = new HashMap<>();
        for (int left = in.length(); left > 0; left--) {
            lists.put(in.text(), list(in, read));
        }
        return lists;
    }

    private static <T> void each(Collection<T> elements, WireOutput out, Consumer<T> write) {
        out.number(elements.size());
        elements.forEach(write);
    }

    private static <T> List<T> list(WireInput in, Supplier<T> read) {
        List<T> list = new ArrayList<>();
        for (int left = in.length(); left > 0; left--) {
            list.add(read.get());
        }
        return list;
    }
}
