package bitgrade.harness.recording;

import org.apache.commons.codec.digest.MurmurHash3;

/** Stands for a call to the reference, in 128 bits. */
public record Question(long high, long low) {
    public static Question of(byte[] call) {
        long[] hash = MurmurHash3.hash128x64(call);
        return new Question(hash[0], hash[1]);
    }

    // Written out, since linking a record's own takes longer than all the look-ups of a short run.
    @Override
    public boolean equals(Object other) {
        return other instanceof Question question && question.high == high && question.low == low;
    }

    @Override
    public int hashCode() {
        return (int) low;
    }
}
