package bitgrade.worker.codec;

/** An enum constant, as its ordinal. */
final class EnumCodec extends Codec {
    private final Object[] constants;

    EnumCodec(Class<?> type) {
        super(type, true);
        this.constants = type.getEnumConstants();
    }

    @Override
    void writePresent(Object value, WireOutput out) {
        out.number(((Enum<?>) value).ordinal());
    }

    @Override
    Object readPresent(WireInput in) {
        return constants[in.between(0, constants.length - 1)];
    }
}
