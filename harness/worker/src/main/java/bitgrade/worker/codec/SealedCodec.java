package bitgrade.worker.codec;

/** A value of a sealed type, as the index of its alternative and then that alternative. */
final class SealedCodec extends Codec {
    private final Class<?>[] permitted;
    private final Codec[] alternatives;

    SealedCodec(Class<?> type) {
        super(type, true);
        permitted = type.getPermittedSubclasses();
        alternatives = new Codec[permitted.length];
    }

    /** A step of its own, because an alternative may hold this very type. */
    void link(Codecs codecs) {
        for (int i = 0; i < permitted.length; i++) {
            alternatives[i] = codecs.of(permitted[i]);
        }
    }

    @Override
    boolean admits(Object value) {
        return indexOf(value) >= 0;
    }

    @Override
    void writePresent(Object value, WireOutput out) {
        int index = indexOf(value);
        alternatives[index].writePresent(value, out.number(index));
    }

    private int indexOf(Object value) {
        for (int i = 0; i < permitted.length; i++) {
            if (permitted[i] == value.getClass()) {
                return i;
            }
        }
        for (int i = 0; i < permitted.length; i++) {
            if (permitted[i].isInstance(value)) {
                return i;
            }
        }
        return -1;
    }

    @Override
    Object readPresent(WireInput in) {
        return alternatives[in.between(0, alternatives.length - 1)].readPresent(in);
    }
}
