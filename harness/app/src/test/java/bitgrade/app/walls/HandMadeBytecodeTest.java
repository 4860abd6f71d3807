package bitgrade.app.walls;

import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.harness.grading.Grader;
import bitgrade.harness.model.result.Cause;
import bitgrade.harness.model.result.CheckResult;
import bitgrade.harness.model.submission.Submission;
import bitgrade.harness.sandbox.walls.SandboxMode;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** What no compiler would write. */
class HandMadeBytecodeTest implements Opcodes {
    private static final Grader GRADER = Samples.grader(SandboxMode.OFF, true, 1, "mtf");
    private static final String METER = "bitgrade/worker/runtime/Meter";
    private static final Handle INVOKE = new Handle(
            H_INVOKESTATIC,
            "java/lang/invoke/ConstantBootstraps",
            "invoke",
            "(Ljava/lang/invoke/MethodHandles$Lookup;Ljava/lang/String;Ljava/lang/Class;Ljava/lang/invoke/MethodHandle;[Ljava/lang/Object;)Ljava/lang/Object;",
            false);

    @AfterAll
    static void close() {
        GRADER.close();
    }

    @Test
    void cannotCallTheCounters() {
        assertBarred("Meter.leave", code -> code.visitMethodInsn(INVOKESTATIC, METER, "leave", "()V", false));
    }

    @Test
    void cannotPassOffAClassOfItsOwnAsTheCounters() {
        assertBarred(
                "Meter.leave",
                code -> code.visitMethodInsn(INVOKESTATIC, METER, "leave", "()V", false),
                impostor(METER, "leave", "()V"));
    }

    @Test
    void cannotPassOffAClassOfItsOwnAsTheJdks() {
        assertBarred(
                "System.exit",
                code -> {
                    code.visitInsn(ICONST_0);
                    code.visitMethodInsn(INVOKESTATIC, "java/lang/System", "exit", "(I)V", false);
                },
                impostor("java/lang/System", "exit", "(I)V"));
    }

    @Test
    void cannotOpenAFileThroughAConstantOrABootstrapMethod(@TempDir Path folder) throws Exception {
        try (Canaries canaries = new Canaries(folder)) {
            Handle truncate = new Handle(
                    H_NEWINVOKESPECIAL, "java/io/FileOutputStream", "<init>", "(Ljava/lang/String;)V", false);
            ConstantDynamic opened = new ConstantDynamic(
                    "opened",
                    "Ljava/lang/Object;",
                    INVOKE,
                    truncate,
                    canaries.file().toString());
            Handle concat = new Handle(
                    H_INVOKESTATIC,
                    "java/lang/invoke/StringConcatFactory",
                    "makeConcatWithConstants",
                    "(Ljava/lang/invoke/MethodHandles$Lookup;Ljava/lang/String;Ljava/lang/invoke/MethodType;Ljava/lang/String;[Ljava/lang/Object;)Ljava/lang/invoke/CallSite;",
                    false);

            assertBarred("FileOutputStream", code -> code.visitLdcInsn(opened));
            assertBarred(
                    "FileOutputStream",
                    code -> code.visitInvokeDynamicInsn("text", "()Ljava/lang/String;", concat, "\2", opened));
            assertBarred(
                    "ConstantBootstraps",
                    code -> code.visitInvokeDynamicInsn(
                            "call", "()V", INVOKE, truncate, canaries.file().toString()));
            assertThat(canaries.fileIsIntact()).isTrue();
        }
    }

    @Test
    void cannotLoopThroughAHandlerWithoutAJump() {
        CheckResult result = firstLost(code -> {
            Label handler = new Label();
            Label done = new Label();
            code.visitTryCatchBlock(handler, done, handler, null);
            code.visitInsn(ICONST_0);
            code.visitVarInsn(ISTORE, 2);
            code.visitInsn(ACONST_NULL);
            code.visitLabel(handler);
            code.visitIincInsn(2, 1);
            code.visitVarInsn(ILOAD, 2);
            code.visitLdcInsn(1 << 28);
            code.visitJumpInsn(IF_ICMPEQ, done);
            code.visitInsn(ATHROW);
            code.visitLabel(done);
        });

        assertThat(result.cause()).isEqualTo(Cause.STEPS);
    }

    private static void assertBarred(String name, Consumer<MethodVisitor> body, Submission.ClassFile... others) {
        CheckResult result = firstLost(body, others);

        assertThat(result.cause()).as("%s", result).isEqualTo(Cause.BARRED_API);
        assertThat(result.message()).contains(name);
    }

    private static CheckResult firstLost(Consumer<MethodVisitor> body, Submission.ClassFile... others) {
        ClassWriter file = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
        file.visit(V17, ACC_PUBLIC, "Sample", null, "java/lang/Object", new String[] {"bitgrade/api/MoveToFront"});
        method(file, ACC_PUBLIC, "<init>", "()V", code -> {
            code.visitVarInsn(ALOAD, 0);
            code.visitMethodInsn(INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
            code.visitInsn(RETURN);
        });
        method(file, ACC_PUBLIC, "encode", "([I)[I", body.andThen(code -> {
            code.visitVarInsn(ALOAD, 1);
            code.visitInsn(ARETURN);
        }));
        List<Submission.ClassFile> classes = Stream.concat(
                        Stream.of(new Submission.ClassFile("Sample.class", file.toByteArray())), Stream.of(others))
                .toList();
        return Samples.lost(GRADER.grade(new Submission("sample", List.of(), classes)))
                .get(0);
    }

    private static Submission.ClassFile impostor(String name, String method, String descriptor) {
        ClassWriter file = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
        file.visit(V17, ACC_PUBLIC, name, null, "java/lang/Object", null);
        method(file, ACC_PUBLIC | ACC_STATIC, method, descriptor, code -> code.visitInsn(RETURN));
        return new Submission.ClassFile(name + ".class", file.toByteArray());
    }

    private static void method(
            ClassWriter file, int access, String name, String descriptor, Consumer<MethodVisitor> body) {
        MethodVisitor code = file.visitMethod(access, name, descriptor, null, null);
        body.accept(code);
        code.visitMaxs(0, 0);
    }
}
