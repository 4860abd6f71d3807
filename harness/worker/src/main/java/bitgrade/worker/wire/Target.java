package bitgrade.worker.wire;

import java.util.ArrayList;
import java.util.List;

/**
 * The class that calls go to, and the interface that they go through.
 *
 * @param barred the JDK methods that this exercise bars, such as {@code java.lang.Math.sqrt}
 */
public record Target(String api, String solution, List<String> barred) {
    public Output write(Output out) {
        out.text(api).text(solution).number(barred.size());
        for (String method : barred) {
            out.text(method);
        }
        return out;
    }

    public static Target read(Input in) {
        String api = in.text();
        String solution = in.text();
        List<String> barred = new ArrayList<>();
        for (int left = in.length(); left > 0; left--) {
            barred.add(in.text());
        }
        return new Target(api, solution, barred);
    }
}
