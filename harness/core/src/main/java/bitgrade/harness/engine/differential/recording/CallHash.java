package bitgrade.harness.engine.differential.recording;

import java.nio.ByteBuffer;
import org.apache.commons.codec.digest.MurmurHash3;

/** Stands for a call to the reference, in 128 bits. */
public record CallHash(long high, long low) {
    public static CallHash of(byte[] call) {
        long[] hash = MurmurHash3.hash128x64(call);
        return new CallHash(hash[0], hash[1]);
    }

    /** The call, made after those that this stands for. */
    public CallHash then(byte[] call) {
        return of(ByteBuffer.allocate(2 * Long.BYTES + call.length)
                .putLong(high)
                .putLong(low)
                .put(call)
                .array());
    }

    // Written out, since linking a record's own takes longer than all the look-ups of a short run.
    @Override
    public boolean equals(Object other) {
        return other instanceof CallHash question && question.high == high && question.low == low;
    }

    @Override
    public int hashCode() {
        return (int) low;
    }
}
