package bitgrade.worker.wire;

/** An enum constant, as its ordinal. */
final class EnumCodec extends Codec {
    private final Object[] constants;

    EnumCodec(Class<?> type) {
        super(type, true);
        this.constants = type.getEnumConstants();
    }

    @Override
    void writePresent(Object value, Output out) {
        out.number(((Enum<?>) value).ordinal());
    }

    @Override
    Object readPresent(Input in) {
        return constants[in.between(0, constants.length - 1)];
    }
}
