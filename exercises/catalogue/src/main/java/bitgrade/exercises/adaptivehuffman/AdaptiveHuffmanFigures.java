package bitgrade.exercises.adaptivehuffman;

import bitgrade.api.AdaptiveHuffman;
import bitgrade.authoring.FailedCall;
import bitgrade.authoring.Figure;
import bitgrade.authoring.Illustrator;
import bitgrade.exercises.steps.StepTable;
import java.util.Arrays;
import java.util.List;

/** Cuts the answer of {@code encode} where the right code of each byte ends. */
public final class AdaptiveHuffmanFigures implements Illustrator<AdaptiveHuffman> {
    @Override
    public List<Figure> draw(FailedCall<AdaptiveHuffman> call) {
        if (!call.method().equals("encode") || call.argument(0, byte[].class).length > StepTable.MAX_STEPS) {
            return List.of();
        }
        byte[] data = call.argument(0, byte[].class);
        String yours = call.actual(String.class).orElse("");
        StepTable table = new StepTable("figure.step", "figure.byte", "figure.right", "figure.yours");
        int start = 0;
        for (int i = 0; i < data.length; i++) {
            String right = call.reference().encode(Arrays.copyOf(data, i + 1));
            int end = i + 1 == data.length ? yours.length() : Math.min(right.length(), yours.length());
            table.add(
                    List.of(Byte.toUnsignedInt(data[i])),
                    List.of(right.substring(start)),
                    start < end ? List.of(yours.substring(start, end)) : List.of());
            start = right.length();
        }
        return table.captioned("figure.steps");
    }
}
