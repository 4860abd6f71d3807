package bitgrade.worker;

import bitgrade.worker.runtime.Meter;
import bitgrade.worker.wire.ReadLog;

/** What a solution gets for a {@link CharSequence}: not a string, so every character comes through here. */
final class CountingText implements CharSequence {
    private final String text;
    private final int offset;
    private final int length;
    private final ReadLog log;

    CountingText(String text, ReadLog log) {
        this(text, 0, text.length(), log);
    }

    private CountingText(String text, int offset, int length, ReadLog log) {
        this.text = text;
        this.offset = offset;
        this.length = length;
        this.log = log;
    }

    @Override
    public int length() {
        return length;
    }

    @Override
    public char charAt(int index) {
        if (index < 0 || index >= length) {
            throw new StringIndexOutOfBoundsException("index " + index + ", length " + length);
        }
        Meter.charge(1);
        log.note(offset + index);
        return text.charAt(offset + index);
    }

    /** A view, which counts only what is read through it. */
    @Override
    public CharSequence subSequence(int start, int end) {
        if (start < 0 || start > end || end > length) {
            throw new StringIndexOutOfBoundsException("begin " + start + ", end " + end + ", length " + length);
        }
        return new CountingText(text, offset + start, end - start, log);
    }

    @Override
    public String toString() {
        Meter.charge(length);
        for (int i = 0; i < length; i++) {
            log.note(offset + i);
        }
        return text.substring(offset, offset + length);
    }
}
