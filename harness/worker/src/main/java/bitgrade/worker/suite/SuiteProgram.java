package bitgrade.worker.suite;

import bitgrade.worker.codec.WireInput;
import bitgrade.worker.codec.WireOutput;
import bitgrade.worker.wire.InstrumentedCode;
import bitgrade.worker.wire.Program;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A suite with one student's classes.
 *
 * @param code the student's classes, and as the api the tests and the course's classes
 * @param testLibraries class files that only tests use, as they came
 * @param files what the scratch folder holds before each test, by path
 * @param resourceRoots the folders among those that are on the class path, each ending with a slash or empty
 */
public record SuiteProgram(
        InstrumentedCode code,
        Map<String, byte[]> testLibraries,
        Map<String, byte[]> files,
        List<String> resourceRoots,
        Set<String> permits)
        implements Program {
    @Override
    public WireOutput write(WireOutput out) {
        code.write(out);
        write(testLibraries, out);
        write(files, out);
        return out.texts(resourceRoots).texts(permits);
    }

    @Override
    public boolean seesIdentity() {
        return code.seesIdentity();
    }

    static SuiteProgram read(WireInput in) {
        return new SuiteProgram(
                InstrumentedCode.read(in), readFiles(in), readFiles(in), in.texts(), new HashSet<>(in.texts()));
    }

    private static void write(Map<String, byte[]> files, WireOutput out) {
        out.number(files.size());
        files.forEach((name, bytes) -> out.text(name).bytes(bytes));
    }

    private static Map<String, byte[]> readFiles(WireInput in) {
        Map<String, byte[]> files = new HashMap<>();
        for (int left = in.length(); left > 0; left--) {
            files.put(in.text(), in.bytes());
        }
        return files;
    }
}
