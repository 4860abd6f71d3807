package bitgrade.harness.sandbox.instrument;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import bitgrade.harness.sandbox.instrument.jdk.AllowList;
import bitgrade.harness.sandbox.instrument.jdk.JdkClasses;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** A small class file must not swell in the judge. */
class BoundsTest {
    private static final int BYTES_PER_BOOTSTRAP = 8;

    @Test
    void manyFramesOfManyLocalsAreRefused() {
        assertThat(rewritten(withFrames(2))).isNotEmpty();
        byte[] swelling = withFrames(300);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ClassParser.whole(swelling))
                .withMessageContaining("frames");
    }

    @Test
    void constantsThatShareTheirPartsAreRefused() {
        assertThat(rewritten(withSharedConstants(4))).isNotEmpty();
        assertThat(rewritten(withSharedConstants(21))).isEmpty();
    }

    @Test
    void noStreamStartsThreads() {
        JdkClasses.named("java/util/stream/Gatherers").ifPresent(gatherers -> {
            assertThat(AllowList.STANDARD.allows(gatherers, "mapConcurrent", "()V"))
                    .isFalse();
            assertThat(AllowList.STANDARD.allows(gatherers, "fold", "()V")).isTrue();
        });
    }

    private static byte[] withFrames(int frames) {
        return withCode(code -> {
            Object[] locals = new Object[60_000];
            Arrays.fill(locals, Opcodes.TOP);
            code.visitFrame(Opcodes.F_FULL, locals.length, locals, 0, null);
            for (int i = 0; i < frames; i++) {
                code.visitInsn(Opcodes.NOP);
                code.visitFrame(Opcodes.F_SAME, 0, null, 0, null);
            }
        });
    }

    private static byte[] withSharedConstants(int levels) {
        byte[] file = withCode(code -> {
            Handle invoke =
                    new Handle(Opcodes.H_INVOKESTATIC, "java/lang/invoke/ConstantBootstraps", "invoke", "()V", false);
            Object constant = 1;
            for (int i = 0; i < levels; i++) {
                constant = new ConstantDynamic("part", "I", invoke, constant, 0);
            }
            code.visitLdcInsn(constant);
        });
        // The table of bootstraps ends the file. Each gets its first argument twice.
        for (int i = 0; i < levels; i++) {
            int end = file.length - i * BYTES_PER_BOOTSTRAP;
            System.arraycopy(file, end - 4, file, end - 2, 2);
        }
        return file;
    }

    private static byte[] withCode(Consumer<MethodVisitor> body) {
        ClassWriter file = new ClassWriter(0);
        file.visit(Opcodes.V17, 0, "Sample", null, "java/lang/Object", null);
        MethodVisitor code = file.visitMethod(Opcodes.ACC_STATIC, "run", "()V", null, null);
        body.accept(code);
        code.visitInsn(Opcodes.RETURN);
        code.visitMaxs(1, 60_000);
        return file.toByteArray();
    }

    private static byte[] rewritten(byte[] file) {
        return new Instrumenter(Map.of(), Set.of())
                .instrument(Map.of("Sample", file), true)
                .classes()
                .get("Sample");
    }
}
