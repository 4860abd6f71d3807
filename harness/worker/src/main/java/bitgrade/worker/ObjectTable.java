package bitgrade.worker;

import bitgrade.worker.codec.ObjectHandle;
import bitgrade.worker.codec.ValueConversion;
import bitgrade.worker.runtime.Meter;
import java.lang.reflect.Type;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The objects that a solution has returned, by their slots. */
final class ObjectTable {
    /** For an object that the judge was never told of. */
    private static final int NO_SLOT = -1;

    private final Map<Integer, Object> objects = new TreeMap<>();

    private final ValueConversion inward = new ValueConversion() {
        @Override
        protected @Nullable Object exchange(Object value, Class<?> type) {
            return value instanceof ObjectHandle handle ? objects.get(handle.slot()) : value;
        }
    };

    private final class Outward extends ValueConversion {
        private int nextSlot;

        Outward(int firstSlot) {
            this.nextSlot = firstSlot;
        }

        @Override
        protected Object exchange(Object value, Class<?> type) {
            Meter.charge(1);
            if (!ObjectHandle.standsFor(type)) {
                return value;
            }
            if (nextSlot == NO_SLOT) {
                return new ObjectHandle(slotOf(value));
            }
            objects.put(nextSlot, value);
            return new ObjectHandle(nextSlot++);
        }

        @Override
        protected Class<?> arrayType(Class<?> declared) {
            return ObjectHandle.carrier(declared);
        }
    }

    @Nullable
    Object get(int slot) {
        return objects.get(slot);
    }

    void put(int slot, Object object) {
        objects.put(slot, object);
    }

    void clear() {
        objects.clear();
    }

    /** An argument as the solution declares it. */
    @Nullable
    Object toSolution(@Nullable Object value, Type type) {
        return inward.convert(value, type);
    }

    /** An answer as the exercise declares it. Its objects are kept, from this slot on. */
    @Nullable
    Object toAnswer(@Nullable Object value, Type type, int firstSlot) {
        return new Outward(firstSlot).convert(value, type);
    }

    /** An argument after the call, as the exercise declares it. */
    @Nullable
    Object toArgument(@Nullable Object value, Type type) {
        return new Outward(NO_SLOT).convert(value, type);
    }

    @SuppressWarnings("ReferenceEquality")
    private int slotOf(Object object) {
        for (Map.Entry<Integer, Object> entry : objects.entrySet()) {
            if (entry.getValue() == object) {
                return entry.getKey();
            }
        }
        return NO_SLOT;
    }
}
