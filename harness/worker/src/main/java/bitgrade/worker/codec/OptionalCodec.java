package bitgrade.worker.codec;

import java.util.Optional;

/** An optional, as a flag and any content. */
final class OptionalCodec extends Codec {
    private final Codec content;

    OptionalCodec(Codec content) {
        super(Optional.class, true);
        this.content = content;
    }

    @Override
    void writePresent(Object value, WireOutput out) {
        Optional<?> optional = (Optional<?>) value;
        out.flag(optional.isPresent());
        if (optional.isPresent()) {
            content.write(optional.get(), out);
        }
    }

    @Override
    Object readPresent(WireInput in) {
        return in.flag() ? Optional.ofNullable(content.read(in)) : Optional.empty();
    }
}
