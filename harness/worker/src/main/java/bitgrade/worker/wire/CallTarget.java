package bitgrade.worker.wire;

import bitgrade.worker.codec.WireInput;
import bitgrade.worker.codec.WireOutput;
import java.util.List;

/**
 * The class that calls go to, and the interface that they go through.
 *
 * @param barred the JDK methods that this exercise bars, such as {@code java.lang.Math.sqrt}
 */
public record CallTarget(String api, String solution, List<String> barred, CallRules rules) {
    public CallTarget(String api, String solution, List<String> barred) {
        this(api, solution, barred, CallRules.PLAIN);
    }

    public WireOutput write(WireOutput out) {
        return rules.write(out.text(api).text(solution).texts(barred));
    }

    public static CallTarget read(WireInput in) {
        return new CallTarget(in.text(), in.text(), in.texts(), CallRules.read(in));
    }
}
