package bitgrade.worker.wire;

import bitgrade.worker.codec.Codec;
import bitgrade.worker.codec.Codecs;
import bitgrade.worker.codec.ObjectHandle;
import bitgrade.worker.codec.WireException;
import bitgrade.worker.codec.WireInput;
import bitgrade.worker.codec.WireOutput;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Iterator;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** One method of an exercise, and the bytes of its calls and answers. A call starts with the method's index. */
public final class Operation {
    private final int index;
    private final Class<?> owner;
    private final Method method;
    private final FacadeMember member;
    private final boolean givesObjects;
    private final Class<?>[] parameterTypes;
    private final boolean involvesHandles;
    private final Codec[] parameters;
    private final @Nullable Codec answer;

    /** A returned value, and whether it is or holds a null. */
    public record Answer(@Nullable Object value, boolean holdsNull) {}

    /** The arguments of one call, which remember their bytes so that a change shows. */
    public final class Arguments {
        private final @Nullable Object[] values = new Object[parameters.length];
        private final byte[] @Nullable [] before = new byte[parameters.length][];

        private final CallHeader header;

        private Arguments(byte[] call) {
            WireInput in = new WireInput(call);
            in.between(index, index);
            header = CallHeader.read(in);
            // A solution must not care whether equal values are one object, so in half of all calls they are.
            CRC32 checksum = new CRC32();
            checksum.update(call);
            if (checksum.getValue() * 0x9E3779B97F4A7C15L < 0) {
                in.shareEqualValues();
            }
            for (int i = 0; i < values.length; i++) {
                int start = in.position();
                int mutableBefore = in.mutableValues();
                values[i] = parameters[i].read(in);
                if (in.mutableValues() > mutableBefore) {
                    before[i] = Arrays.copyOfRange(call, start, in.position());
                }
            }
            in.expectEnd();
        }

        public CallHeader header() {
            return header;
        }

        public @Nullable Object[] values() {
            return values;
        }

        /** Whether some argument is no longer what arrived. */
        public boolean changed() {
            try {
                for (int i = 0; i < values.length; i++) {
                    byte[] bytes = before[i];
                    if (bytes != null) {
                        WireOutput now = new WireOutput(bytes.length + 64);
                        parameters[i].write(values[i], now);
                        if (!Arrays.equals(bytes, now.toByteArray())) {
                            return true;
                        }
                    }
                }
                return false;
            } catch (WireException grownOrPolluted) {
                return true;
            }
        }
    }

    Operation(int index, Class<?> owner, Method method, boolean onHandle, Codecs codecs) {
        this.index = index;
        this.owner = owner;
        this.method = method;
        member = FacadeMember.of(method);
        Type[] types = method.getGenericParameterTypes();
        parameterTypes = method.getParameterTypes();
        parameters = new Codec[types.length];
        Type returned = method.getGenericReturnType();
        givesObjects = ObjectHandle.heldIn(returned) != null;
        boolean handles = onHandle || givesObjects;
        for (int i = 0; i < types.length; i++) {
            if (parameterTypes[i] == Iterator.class) {
                throw Codecs.unsupported(Iterator.class);
            }
            handles |= ObjectHandle.heldIn(types[i]) != null;
            parameters[i] = codecs.ofSignature(types[i], ObjectHandle::standsFor);
        }
        involvesHandles = handles;
        answer = returned == void.class ? null : codecs.ofSignature(returned, ObjectHandle::standsFor);
        method.setAccessible(true);
    }

    /** The exercise's interface, or the type of the objects that it is called on. */
    public Class<?> owner() {
        return owner;
    }

    public FacadeMember member() {
        return member;
    }

    /** Whether its result is or holds objects, which take the slots from that of the call's header on. */
    public boolean givesObjects() {
        return givesObjects;
    }

    public boolean isVoid() {
        return answer == null;
    }

    public Method method() {
        return method;
    }

    public Class<?>[] parameterTypes() {
        return parameterTypes;
    }

    /** Whether it is called on, takes or returns an object that stays in the worker. */
    public boolean involvesHandles() {
        return involvesHandles;
    }

    public static CallHeader headerOf(byte[] call) {
        WireInput in = new WireInput(call);
        in.number();
        return CallHeader.read(in);
    }

    public byte[] writeCall(CallHeader header, @Nullable Object[] arguments, WireOutput out) {
        header.write(out.number(index));
        for (int i = 0; i < parameters.length; i++) {
            parameters[i].write(arguments[i], out);
        }
        return out.toByteArray();
    }

    public Arguments readCall(byte[] call) {
        return new Arguments(call);
    }

    public byte[] writeAnswer(@Nullable Object value, WireOutput out) {
        if (answer != null) {
            answer.write(value, out);
        }
        return out.toByteArray();
    }

    /** The answer of a void method is null, or what it printed. */
    public Answer readAnswer(byte[] bytes) {
        WireInput in = new WireInput(bytes);
        Object value = answer != null ? answer.read(in) : bytes.length == 0 ? null : in.text();
        in.expectEnd();
        return new Answer(value, in.sawNull());
    }
}
