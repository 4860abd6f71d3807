package bitgrade.worker.wire;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Instrumented class files, by binary name.
 *
 * @param stateful those of the classes that have static state, which only loading them anew resets
 */
public record Code(Map<String, byte[]> api, Map<String, byte[]> classes, Set<String> stateful) {
    public Output write(Output out) {
        write(api, out);
        write(classes, out);
        return out;
    }

    public static Code read(Input in) {
        Set<String> stateful = new HashSet<>();
        return new Code(read(in, stateful), read(in, stateful), stateful);
    }

    private void write(Map<String, byte[]> files, Output out) {
        out.number(files.size());
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            out.text(file.getKey()).bytes(file.getValue()).flag(stateful.contains(file.getKey()));
        }
    }

    private static Map<String, byte[]> read(Input in, Set<String> stateful) {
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
