package bitgrade.worker.suite;

import bitgrade.worker.codec.WireInput;
import bitgrade.worker.codec.WireOutput;
import java.util.List;

/**
 * One run of JUnit, from fresh state.
 *
 * @param selected the name of a class to list; or else JUnit's ids of tests, of which the last is reported on
 */
public record TestRequest(Purpose purpose, List<String> selected, long seed) {
    /** The first two are for the model solution, and note what it needs. */
    public enum Purpose {
        LIST,
        PROVE,
        GRADE
    }

    public byte[] bytes() {
        return new WireOutput()
                .number(purpose.ordinal())
                .texts(selected)
                .number(seed)
                .toByteArray();
    }

    static TestRequest read(WireInput in) {
        return new TestRequest(Purpose.values()[in.between(0, Purpose.values().length - 1)], in.texts(), in.number());
    }

    String target() {
        return selected.get(selected.size() - 1);
    }
}
