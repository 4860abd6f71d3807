package bitgrade.authoring;

/** A text that records how it is read, for a parameter of type {@link CharSequence}. Make one for each call. */
public final class WatchedText implements CharSequence, Watched {
    private final String text;
    private Reads reads = Reads.NONE;

    /** A text of these characters. */
    public WatchedText(String text) {
        this.text = text;
    }

    @Override
    public Reads reads() {
        return reads;
    }

    @Override
    public void noteReads(Reads latest) {
        reads = latest;
    }

    @Override
    public int length() {
        return text.length();
    }

    @Override
    public char charAt(int index) {
        return text.charAt(index);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return text.substring(start, end);
    }

    @Override
    public String toString() {
        return text;
    }
}
