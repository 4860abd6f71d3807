package bitgrade.harness.support.classfile;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Reads a whole class file and builds no tree of it, since a small file can stand for a huge one. */
final class ClassScanner extends ClassVisitor {
    private static final int MAGIC = 0xCAFEBABE;
    private static final int MINOR_AT = 4;
    private static final int MAJOR_AT = 6;
    private static final int MAJOR_OF_RELEASE_0 = 44;
    private static final int FIRST_RELEASE_WITH_PREVIEWS = 12;
    private static final int NOT_CONCRETE = Opcodes.ACC_ABSTRACT | Opcodes.ACC_INTERFACE | Opcodes.ACC_SYNTHETIC;
    private static final int NOT_INHERITED = Opcodes.ACC_ABSTRACT | Opcodes.ACC_STATIC | Opcodes.ACC_PRIVATE;

    private final String internalName;
    private final Set<ClassInfo.Signature> methods = new HashSet<>();
    private final Set<String> methodNames = new HashSet<>();
    private final Set<ClassInfo.Line> placeholders = new HashSet<>();
    private boolean isLocal;
    private boolean hasPlainConstructor;
    private boolean canAnswer;

    private ClassScanner(String internalName) {
        super(Opcodes.ASM9);
        this.internalName = internalName;
    }

    static ClassInfo scan(String path, byte[] bytes) throws IOException {
        ByteBuffer file = ByteBuffer.wrap(bytes.clone());
        int release = file.getChar(MAJOR_AT) - MAJOR_OF_RELEASE_0;
        boolean preview = release >= FIRST_RELEASE_WITH_PREVIEWS && file.getChar(MINOR_AT) != 0;
        if (file.getInt(0) != MAGIC || release < 1) {
            throw new IOException("Not a class file");
        }
        // ASM refuses versions that it does not know, though the format stays the same.
        file.putInt(MINOR_AT, Opcodes.V17);
        BoundedClassReader reader = new BoundedClassReader(file.array());
        String name = reader.getClassName();
        if (name.isEmpty() || name.chars().anyMatch(c -> ".;[".indexOf(c) >= 0)) {
            throw new IOException("Not a class name");
        }
        ClassScanner scanner = new ClassScanner(name);
        reader.accept(scanner, 0);
        List<String> supertypes = Stream.concat(
                        Stream.ofNullable(reader.getSuperName()), Stream.of(reader.getInterfaces()))
                .distinct()
                .map(BinaryNames::binary)
                .toList();
        return new ClassInfo(
                path,
                bytes,
                BinaryNames.binary(name),
                supertypes,
                !scanner.isLocal && (reader.getAccess() & NOT_CONCRETE) == 0,
                new ClassInfo.Members(
                        scanner.hasPlainConstructor,
                        scanner.canAnswer,
                        scanner.methods,
                        scanner.methodNames,
                        scanner.placeholders),
                reader.mentions(),
                new ClassInfo.Version(release, preview));
    }

    @Override
    public void visitInnerClass(String name, @Nullable String outerName, @Nullable String innerName, int access) {
        isLocal |= internalName.equals(name) && outerName == null;
    }

    @Override
    public MethodVisitor visitMethod(
            int access, String name, String descriptor, @Nullable String signature, String @Nullable [] exceptions) {
        methodNames.add(name);
        hasPlainConstructor |= name.equals("<init>") && descriptor.equals("()V");
        if ((access & NOT_INHERITED) == 0 && !name.startsWith("<")) {
            methods.add(new ClassInfo.Signature(name, descriptor));
        }
        // Any visitor makes ASM read the code, and so shows whether it can be read.
        return new BodyScanner(name, access);
    }

    /** A placeholder is an UnsupportedOperationException, or whatever a method throws that is not private and does no more. */
    private final class BodyScanner extends MethodVisitor {
        private final String name;
        private final int access;
        private final Set<ClassInfo.Line> creations = new HashSet<>();
        private boolean onlyThrows = true;
        private int line;

        BodyScanner(String name, int access) {
            super(Opcodes.ASM9);
            this.name = name;
            this.access = access;
        }

        @Override
        public void visitLineNumber(int number, Label start) {
            line = number;
        }

        @Override
        public void visitTypeInsn(int opcode, String type) {
            if (opcode == Opcodes.NEW) {
                (type.equals("java/lang/UnsupportedOperationException") ? placeholders : creations)
                        .add(new ClassInfo.Line(name, line));
            }
        }

        @Override
        public void visitMethodInsn(int opcode, String owner, String method, String descriptor, boolean onInterface) {
            onlyThrows &= method.equals("<init>");
        }

        @Override
        public void visitJumpInsn(int opcode, Label target) {
            onlyThrows = false;
        }

        @Override
        public void visitInsn(int opcode) {
            boolean returns = opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN;
            onlyThrows &= !returns;
            canAnswer |= returns && !name.startsWith("<") && (access & Opcodes.ACC_SYNTHETIC) == 0;
        }

        @Override
        public void visitEnd() {
            if (onlyThrows && (access & (Opcodes.ACC_PRIVATE | Opcodes.ACC_SYNTHETIC)) == 0) {
                placeholders.addAll(creations);
            }
        }
    }
}
