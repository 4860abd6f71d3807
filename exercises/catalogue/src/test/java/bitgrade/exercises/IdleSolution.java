package bitgrade.exercises;

import java.lang.reflect.Method;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;

/** Solutions that do no work, made for any interface. */
enum IdleSolution {
    STUB,
    REJECTS_EVERYTHING,
    RETURNS_NULL,
    RETURNS_EMPTY,
    RETURNS_ITS_ARGUMENT;

    static final String NAME = "Idle";

    Map<String, byte[]> classFiles(Class<?> api) {
        ClassWriter file = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        file.visit(
                Opcodes.V17, Opcodes.ACC_PUBLIC, NAME, null, "java/lang/Object", new String[] {Type.getInternalName(api)
                });
        var init = org.objectweb.asm.commons.Method.getMethod("void <init>()");
        GeneratorAdapter constructor = new GeneratorAdapter(Opcodes.ACC_PUBLIC, init, null, null, file);
        constructor.loadThis();
        constructor.invokeConstructor(Type.getType(Object.class), init);
        constructor.returnValue();
        constructor.endMethod();
        for (Method method : api.getMethods()) {
            GeneratorAdapter code = new GeneratorAdapter(
                    Opcodes.ACC_PUBLIC, org.objectweb.asm.commons.Method.getMethod(method), null, null, file);
            writeBody(method, code);
            code.endMethod();
        }
        return Map.of(NAME, file.toByteArray());
    }

    private void writeBody(Method method, GeneratorAdapter code) {
        if (this == STUB || this == REJECTS_EVERYTHING) {
            code.throwException(
                    Type.getType(this == STUB ? UnsupportedOperationException.class : IllegalArgumentException.class),
                    "idle");
            return;
        }
        int argument = List.of(method.getParameterTypes()).indexOf(method.getReturnType());
        if (this == RETURNS_ITS_ARGUMENT && argument >= 0) {
            code.loadArg(argument);
        } else {
            pushConstant(method.getReturnType(), code);
        }
        code.returnValue();
    }

    private void pushConstant(Class<?> type, GeneratorAdapter code) {
        if (type.isPrimitive()) {
            code.push(this == RETURNS_NULL ? 0 : 1);
            code.cast(Type.INT_TYPE, type == boolean.class ? Type.INT_TYPE : Type.getType(type));
        } else if (this == RETURNS_NULL) {
            code.push((String) null);
        } else if (type == String.class) {
            code.push("");
        } else if (type.isArray()) {
            code.push(0);
            code.newArray(Type.getType(type.getComponentType()));
        } else if (type == BigInteger.class) {
            code.getStatic(Type.getType(type), "ZERO", Type.getType(type));
        } else if (type == Optional.class) {
            code.invokeStatic(
                    Type.getType(type), org.objectweb.asm.commons.Method.getMethod("java.util.Optional empty()"));
        } else if (type.isSealed()) {
            pushConstant(type.getPermittedSubclasses()[0], code);
        } else if (type.isRecord() || type == List.class) {
            construct(type == List.class ? ArrayList.class : type, code);
        } else {
            code.push((String) null);
        }
    }

    private void construct(Class<?> type, GeneratorAdapter code) {
        Class<?>[] components = type.isRecord() ? type.getConstructors()[0].getParameterTypes() : new Class<?>[0];
        code.newInstance(Type.getType(type));
        code.dup();
        Arrays.stream(components).forEach(component -> pushConstant(component, code));
        Type[] parameters = Arrays.stream(components).map(Type::getType).toArray(Type[]::new);
        code.invokeConstructor(
                Type.getType(type), new org.objectweb.asm.commons.Method("<init>", Type.VOID_TYPE, parameters));
    }
}
