package bitgrade.worker.suite;

import bitgrade.worker.codec.WireInput;
import bitgrade.worker.codec.WireOutput;
import java.util.ArrayList;
import java.util.List;

/**
 * A test that JUnit came to when it ran a whole class.
 *
 * @param uniqueId JUnit's
 * @param owner the class that it ran in
 * @param declarer the class that declares its method
 * @param repeated whether it is one of several runs of that method
 * @param hidden whether its own annotation keeps it from students
 */
public record ListedTest(
        String uniqueId,
        String owner,
        String declarer,
        String method,
        boolean repeated,
        String name,
        double weight,
        boolean hidden,
        TestReport.Status status) {
    static byte[] bytes(List<ListedTest> tests) {
        WireOutput out = new WireOutput().number(tests.size());
        for (ListedTest test : tests) {
            out.text(test.uniqueId)
                    .text(test.owner)
                    .text(test.declarer)
                    .text(test.method)
                    .flag(test.repeated)
                    .text(test.name);
            out.number(Double.doubleToLongBits(test.weight)).flag(test.hidden).number(test.status.ordinal());
        }
        return out.toByteArray();
    }

    public static List<ListedTest> read(byte[] bytes) {
        WireInput in = new WireInput(bytes);
        List<ListedTest> tests = new ArrayList<>();
        for (int left = in.length(); left > 0; left--) {
            tests.add(new ListedTest(
                    in.text(),
                    in.text(),
                    in.text(),
                    in.text(),
                    in.flag(),
                    in.text(),
                    Double.longBitsToDouble(in.number()),
                    in.flag(),
                    TestReport.Status.read(in)));
        }
        return tests;
    }
}
