package bitgrade.worker.codec;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import org.jspecify.annotations.Nullable;

/** A record, as its components in order. */
final class RecordCodec extends Codec {
    private final RecordComponent[] declared;
    private final Constructor<?> constructor;
    private final Field[] fields;
    private final Codec[] components;

    RecordCodec(Class<?> type) {
        super(type, true);
        declared = type.getRecordComponents();
        fields = new Field[declared.length];
        components = new Codec[declared.length];
        Class<?>[] types = new Class<?>[declared.length];
        try {
            for (int i = 0; i < declared.length; i++) {
                types[i] = declared[i].getType();
                fields[i] = type.getDeclaredField(declared[i].getName());
                fields[i].setAccessible(true);
            }
            constructor = type.getDeclaredConstructor(types);
            constructor.setAccessible(true);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** A step of its own, because a component may be of this very type. */
    void link(Codecs codecs) {
        for (int i = 0; i < declared.length; i++) {
            components[i] = codecs.of(declared[i].getGenericType());
        }
    }

    @Override
    void writePresent(Object value, WireOutput out) {
        try {
            for (int i = 0; i < fields.length; i++) {
                components[i].write(fields[i].get(value), out);
            }
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    Object readPresent(WireInput in) {
        @Nullable Object[] values = new Object[components.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = components[i].read(in);
        }
        try {
            return constructor.newInstance(values);
        } catch (InvocationTargetException refused) {
            throw WireException.malformed("components that " + constructor.getName() + " refuses");
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
