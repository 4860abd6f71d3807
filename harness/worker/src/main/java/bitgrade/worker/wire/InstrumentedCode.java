package bitgrade.worker.wire;

import bitgrade.worker.codec.WireInput;
import bitgrade.worker.codec.WireOutput;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Instrumented class files, by binary name.
 *
 * @param stateful those of the classes that have static state, which only loading them anew resets
 */
public record InstrumentedCode(
        Map<String, byte[]> api, Map<String, byte[]> classes, Set<String> stateful, boolean seesIdentity)
        implements Program {
    @Override
    public WireOutput write(WireOutput out) {
        write(api, out);
        write(classes, out);
        return out;
    }

    public static InstrumentedCode read(WireInput in) {
        Set<String> stateful = new HashSet<>();
        return new InstrumentedCode(read(in, stateful), read(in, stateful), stateful, false);
    }

    private void write(Map<String, byte[]> files, WireOutput out) {
        out.number(files.size());
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            out.text(file.getKey()).bytes(file.getValue()).flag(stateful.contains(file.getKey()));
        }
    }

    private static Map<String, byte[]> read(WireInput in, Set<String> stateful) {
        Map<String, byte[]> files = new HashMap<>();
        for (int left = in.length(); left > 0; left--) {
            String name = in.text();
            files.put(name, in.bytes());
            if (in.flag()) {
                stateful.add(name);
            }
        }
        return files;
    }
}
