package bitgrade.worker.wire;

import bitgrade.worker.codec.WireInput;
import bitgrade.worker.codec.WireOutput;

/**
 * One call to make, with its limits.
 *
 * @param bytes as {@link Operation#writeCall} wrote them
 * @param budget the steps that it may take
 * @param answerLimit the bytes that its answer may take
 */
public record Call(byte[] bytes, long budget, int answerLimit) {
    public WireOutput write(WireOutput out) {
        return out.bytes(bytes).number(budget).number(answerLimit);
    }

    public static Call read(WireInput in) {
        return new Call(in.bytes(), in.number(), in.between(0, Integer.MAX_VALUE));
    }
}
