package bitgrade.api;

/** Makes ropes: texts that are kept as trees of pieces, so that joining two of them copies neither. */
public interface Ropes {
    /** A text that never changes. Indexes count {@code char}s from 0, as in a {@link String}. */
    interface Rope {
        /** The number of characters. */
        int length();

        /**
         * The character at an index.
         *
         * @throws IndexOutOfBoundsException unless {@code 0 <= index < length()}
         */
        char charAt(int index);

        /** This text followed by the other, which is a rope of your own making and may be this very one. */
        Rope concat(Rope other);

        /**
         * The characters from {@code from}, included, to {@code to}, excluded.
         *
         * @throws IndexOutOfBoundsException unless {@code 0 <= from <= to <= length()}
         */
        Rope substring(int from, int to);

        /** All the characters, in order. */
        String text();
    }

    /** The rope that holds this text, which may be empty. */
    Rope of(String text);
}
