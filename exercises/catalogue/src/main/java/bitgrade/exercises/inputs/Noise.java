package bitgrade.exercises.inputs;

import java.util.Random;

/** Patternless inputs for large families: the same on every machine, and each the start of all longer ones. */
public final class Noise {
    private static final long SEED = 1;

    private Noise() {}

    /** Numbers from 0 to {@code bound - 1}. */
    public static int[] ints(int length, int bound) {
        Random random = new Random(SEED);
        int[] values = new int[length];
        for (int i = 0; i < length; i++) {
            values[i] = random.nextInt(bound);
        }
        return values;
    }

    /** Bytes of all 256 values. */
    public static byte[] bytes(int length) {
        byte[] bytes = new byte[length];
        new Random(SEED).nextBytes(bytes);
        return bytes;
    }
}
