package bitgrade.exercises.bitpacking;

import bitgrade.api.BitPacking;
import bitgrade.authoring.FailedCall;
import bitgrade.authoring.Figure;
import bitgrade.authoring.Illustrator;
import bitgrade.exercises.inputs.ByteData;
import bitgrade.exercises.steps.StepTable;
import java.util.List;

/** Shows the answer of {@code pack} in binary, byte by byte. */
public final class BitPackingFigures implements Illustrator<BitPacking> {
    @Override
    public List<Figure> draw(FailedCall<BitPacking> call) {
        if (!call.method().equals("pack")) {
            return List.of();
        }
        byte[] right = call.expected(byte[].class).orElseThrow();
        byte[] yours = call.actual(byte[].class).orElse(new byte[0]);
        int length = Math.max(right.length, yours.length);
        if (length > StepTable.MAX_STEPS) {
            return List.of();
        }
        StepTable table = new StepTable("figure.byte", "figure.right", "figure.yours");
        for (int i = 0; i < length; i++) {
            table.add(List.of(), cell(right, i), cell(yours, i));
        }
        return table.captioned("figure.bytes");
    }

    private static List<String> cell(byte[] bytes, int index) {
        return List.of(index < bytes.length ? ByteData.binary(bytes[index]) : StepTable.NONE);
    }
}
