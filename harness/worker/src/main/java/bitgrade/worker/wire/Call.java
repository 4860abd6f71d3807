package bitgrade.worker.wire;

/**
 * One call to make, with its limits.
 *
 * @param bytes as {@link Operation#writeCall} wrote them
 * @param budget the steps that it may take
 * @param answerLimit the bytes that its answer may take
 */
public record Call(byte[] bytes, long budget, int answerLimit) {
    public Output write(Output out) {
        return out.bytes(bytes).number(budget).number(answerLimit);
    }

    public static Call read(Input in) {
        return new Call(in.bytes(), in.number(), in.between(0, Integer.MAX_VALUE));
    }
}
