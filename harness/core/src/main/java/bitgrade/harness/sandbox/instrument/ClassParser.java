package bitgrade.harness.sandbox.instrument;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

/** Reads a class file within bounds, since a few bytes can stand for a great many locals or constants. */
public final class ClassParser extends ClassVisitor {
    private static final int MAX_FRAME_SLOTS = 8_000_000;
    private static final int MAX_CONSTANTS = 200_000;

    private int frameSlots;
    private int constants;

    private ClassParser(ClassNode node) {
        super(Opcodes.ASM9, node);
    }

    /** The class and its members, without their code. */
    static ClassNode outline(byte[] file) {
        return parse(file, ClassReader.SKIP_CODE);
    }

    public static ClassNode whole(byte[] file) {
        return parse(file, ClassReader.EXPAND_FRAMES);
    }

    private static ClassNode parse(byte[] file, int options) {
        ClassNode node = new ClassNode();
        new ClassReader(file).accept(new ClassParser(node), options);
        Finalizers.renameMethods(node);
        return node;
    }

    @Override
    public FieldVisitor visitField(
            int access, String name, String descriptor, @Nullable String signature, @Nullable Object value) {
        count(value);
        return super.visitField(access, name, descriptor, signature, value);
    }

    @Override
    public MethodVisitor visitMethod(
            int access, String name, String descriptor, @Nullable String signature, String @Nullable [] exceptions) {
        return new MethodVisitor(api, super.visitMethod(access, name, descriptor, signature, exceptions)) {
            @Override
            public void visitFrame(int type, int locals, Object[] local, int operands, Object[] stack) {
                frameSlots += locals + operands;
                if (frameSlots > MAX_FRAME_SLOTS) {
                    throw new IllegalArgumentException("too many locals in too many frames");
                }
                super.visitFrame(type, locals, local, operands, stack);
            }

            @Override
            public void visitLdcInsn(Object value) {
                count(value);
                super.visitLdcInsn(value);
            }

            @Override
            public void visitInvokeDynamicInsn(String method, String type, Handle bootstrap, Object... arguments) {
                for (Object argument : arguments) {
                    count(argument);
                }
                super.visitInvokeDynamicInsn(method, type, bootstrap, arguments);
            }
        };
    }

    /** A part that is shared counts each time, as it does for whatever walks the constant later. */
    private void count(@Nullable Object constant) {
        if (++constants > MAX_CONSTANTS) {
            throw new IllegalArgumentException("too many constants");
        }
        if (constant instanceof ConstantDynamic dynamic) {
            for (int i = 0; i < dynamic.getBootstrapMethodArgumentCount(); i++) {
                count(dynamic.getBootstrapMethodArgument(i));
            }
        }
    }
}
