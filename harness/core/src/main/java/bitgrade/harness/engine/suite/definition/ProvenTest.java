package bitgrade.harness.engine.suite.definition;

import bitgrade.worker.suite.TestRequest;
import bitgrade.worker.wire.Call;
import java.util.List;

/**
 * A test that counts.
 *
 * @param hidden whether its own annotation keeps it from students
 * @param selected JUnit's ids of the tests that must run before it, which are seldom any, and then its own; none in a
 *     kit that lacks one of them
 * @param changedFiles the data files that it changes on the model solution too
 */
public record ProvenTest(
        String id,
        String name,
        double weight,
        boolean hidden,
        Place place,
        List<String> selected,
        long budget,
        List<String> changedFiles) {
    /** The lines of its method, from 1; both are 0 if the suite has no source for it. */
    public record Place(String path, int firstLine, int lastLine) {
        public boolean holds(String file, int line) {
            return path.equals(file) && firstLine <= line && line <= lastLine;
        }
    }

    public Call call(long seed) {
        return call(new TestRequest(TestRequest.Purpose.GRADE, selected, seed), budget);
    }

    public static Call call(TestRequest request, long budget) {
        return new Call(request.bytes(), budget, 4 << 20);
    }

    public String uniqueId() {
        return selected.get(selected.size() - 1);
    }
}
