package bitgrade.worker.wire;

import bitgrade.worker.codec.WireInput;
import bitgrade.worker.codec.WireOutput;
import java.util.ArrayList;
import java.util.List;

/**
 * The class that calls go to, and the interface that they go through.
 *
 * @param barred the JDK methods that this exercise bars, such as {@code java.lang.Math.sqrt}
 */
public record CallTarget(String api, String solution, List<String> barred) {
    public WireOutput write(WireOutput out) {
        out.text(api).text(solution).number(barred.size());
        for (String method : barred) {
            out.text(method);
        }
        return out;
    }

    public static CallTarget read(WireInput in) {
        String api = in.text();
        String solution = in.text();
        List<String> barred = new ArrayList<>();
        for (int left = in.length(); left > 0; left--) {
            barred.add(in.text());
        }
        return new CallTarget(api, solution, barred);
    }
}
