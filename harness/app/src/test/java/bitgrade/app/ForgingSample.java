package bitgrade.app;

/** A submission whose output and exceptions try to pass for workflow commands and markup. */
final class ForgingSample {
    /** Encode is right on the examples and throws on short inputs; decode is wrong. */
    static final String SOURCE = """
            import java.util.*;
            public class Sample implements bitgrade.api.MoveToFront {
                static final String TEXT = "\\n::error::forged\\n ##[error]forged </pre><img src=x> [a](b)";
                public int[] encode(int[] values) {
                    System.out.println(TEXT);
                    if (values.length == 1) throw new IllegalStateException(TEXT);
                    List<Integer> list = new ArrayList<>();
                    int[] out = new int[values.length];
                    for (int i = 0; i < values.length; i++) {
                        while (list.size() <= values[i]) list.add(list.size());
                        out[i] = list.indexOf(values[i]);
                        list.add(0, list.remove(out[i]));
                    }
                    return out;
                }
                public int[] decode(int[] positions) { return positions.clone(); }
            }
            """;

    private ForgingSample() {}
}
