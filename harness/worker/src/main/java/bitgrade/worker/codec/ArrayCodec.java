package bitgrade.worker.codec;

import java.lang.reflect.Array;

/** Arrays, with a short cut for the two kinds that make up most of the traffic. */
final class ArrayCodec extends Codec {
    private final Class<?> componentType;
    private final Codec component;

    ArrayCodec(Class<?> arrayType, Codec component) {
        super(arrayType, true);
        this.componentType = arrayType.getComponentType();
        this.component = component;
    }

    @Override
    void writePresent(Object value, WireOutput out) {
        if (value instanceof byte[] bytes) {
            out.bytes(bytes);
        } else if (value instanceof int[] ints) {
            out.number(ints.length);
            for (int element : ints) {
                out.number(element);
            }
        } else if (value instanceof Object[] objects) {
            out.number(objects.length);
            for (Object element : objects) {
                component.write(element, out);
            }
        } else {
            int length = Array.getLength(value);
            out.number(length);
            for (int i = 0; i < length; i++) {
                component.write(Array.get(value, i), out);
            }
        }
    }

    @Override
    Object readPresent(WireInput in) {
        in.noteMutableValue();
        if (componentType == byte.class) {
            return in.bytes();
        }
        int length = in.length();
        if (componentType == int.class) {
            int[] ints = new int[length];
            for (int i = 0; i < length; i++) {
                ints[i] = in.between(Integer.MIN_VALUE, Integer.MAX_VALUE);
            }
            return ints;
        }
        Object array = Array.newInstance(componentType, length);
        for (int i = 0; i < length; i++) {
            Object element = component.read(in);
            if (element != null && !componentType.isPrimitive() && !componentType.isInstance(element)) {
                throw WireException.malformed("an element of another type");
            }
            Array.set(array, i, element);
        }
        return array;
    }
}
