package bitgrade.harness.engine.suite.link;

import bitgrade.harness.engine.suite.definition.Suite;
import bitgrade.harness.sandbox.instrument.jdk.MemberResolver;
import bitgrade.worker.runtime.Meter;
import bitgrade.worker.suite.TestSubstitutes;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Prepares compiled tests for a worker: no clock, a console that is seen, and no call that a solution has taken over. */
public final class TestRewriter {
    /** How the detail of the stop at such a call begins. */
    public static final String TAKEN_OVER = "taken over ";

    private static final String SUBSTITUTES = Type.getInternalName(TestSubstitutes.class);
    private static final Set<String> DISABLED = Set.of("Lorg/junit/jupiter/api/Disabled;", "Lorg/junit/Ignore;");

    private final boolean runDisabled;
    private final Set<String> solution;
    private final Set<String> calledOnTheModel;
    private final MemberResolver hierarchy = new MemberResolver();

    TestRewriter(Suite suite, Map<String, byte[]> solution, Map<String, byte[]> tests, boolean runDisabled) {
        this.runDisabled = runDisabled;
        this.solution = solution.keySet();
        this.calledOnTheModel =
                suite.model().uses().stream().map(use -> use.member().name()).collect(Collectors.toSet());
        Stream.concat(solution.values().stream(), tests.values().stream())
                .forEach(file -> hierarchy.add(read(file, ClassReader.SKIP_CODE)));
    }

    byte[] rewrite(byte[] file) {
        ClassNode node = read(file, 0);
        enable(node.visibleAnnotations);
        for (MethodNode method : node.methods) {
            enable(method.visibleAnnotations);
            for (AbstractInsnNode instruction : method.instructions.toArray()) {
                if (instruction instanceof MethodInsnNode call) {
                    rewrite(method.instructions, call);
                }
            }
        }
        return write(node);
    }

    /** JUnit 4's statement for time limits, changed to run its test on the same thread and without a clock. */
    static byte[] withoutClock(byte[] failOnTimeout) {
        ClassNode node = read(failOnTimeout, 0);
        node.methods.removeIf(method -> method.name.equals("evaluate"));
        MethodVisitor code = node.visitMethod(Opcodes.ACC_PUBLIC, "evaluate", "()V", null, null);
        code.visitVarInsn(Opcodes.ALOAD, 0);
        code.visitFieldInsn(Opcodes.GETFIELD, node.name, "timeout", "J");
        code.visitVarInsn(Opcodes.ALOAD, 0);
        code.visitFieldInsn(Opcodes.GETFIELD, node.name, "timeUnit", Type.getDescriptor(TimeUnit.class));
        code.visitMethodInsn(
                Opcodes.INVOKESTATIC,
                SUBSTITUTES,
                "noteLimit",
                "(J" + Type.getDescriptor(TimeUnit.class) + ")V",
                false);
        code.visitVarInsn(Opcodes.ALOAD, 0);
        code.visitFieldInsn(Opcodes.GETFIELD, node.name, "originalStatement", "L" + node.superName + ";");
        code.visitMethodInsn(Opcodes.INVOKEVIRTUAL, node.superName, "evaluate", "()V", false);
        code.visitInsn(Opcodes.RETURN);
        return write(node);
    }

    private void enable(@Nullable List<AnnotationNode> annotations) {
        if (runDisabled && annotations != null) {
            annotations.removeIf(annotation -> DISABLED.contains(annotation.desc));
        }
    }

    private void rewrite(InsnList code, MethodInsnNode call) {
        String member = call.owner + "." + call.name + call.desc;
        if (member.matches("java/lang/System\\.set(Out|Err)\\(.*")) {
            code.insertBefore(call, substitute("alsoCaptured", "(Ljava/io/PrintStream;)Ljava/io/PrintStream;"));
        } else if (member.startsWith("org/junit/jupiter/api/Assertions.assertTimeout")) {
            Type[] parameters = Type.getArgumentTypes(call.desc);
            if (parameters.length > 2) {
                code.insertBefore(call, new InsnNode(Opcodes.POP));
            }
            code.set(
                    call,
                    substitute(
                            "untimed",
                            Type.getMethodDescriptor(Type.getReturnType(call.desc), parameters[0], parameters[1])));
        } else if (member.matches("java/util/concurrent/\\w*Future\\w*\\.get\\(J.*")) {
            code.set(call, substitute("get", "(Ljava/util/concurrent/Future;" + call.desc.substring(1)));
        } else if (member.equals("java/lang/Thread.join(J)V")) {
            code.set(call, substitute("join", "(Ljava/lang/Thread;J)V"));
        } else if (call.name.equals("start")
                && call.desc.equals("()V")
                && hierarchy.jdkTypesOf(call.owner).contains(Thread.class)) {
            code.set(call, substitute("start", "(Ljava/lang/Thread;)V"));
        } else if (isTakenOver(call)) {
            code.insertBefore(call, new LdcInsnNode(TAKEN_OVER + call.name));
            code.insertBefore(
                    call,
                    new MethodInsnNode(
                            Opcodes.INVOKESTATIC,
                            Type.getInternalName(Meter.class),
                            "barred",
                            "(Ljava/lang/String;)V",
                            false));
        }
    }

    /** Whether the test meant a method of JUnit's or of the JDK's, and Java picked the solution's own of that name. */
    private boolean isTakenOver(MethodInsnNode call) {
        return solution.contains(call.owner.replace('/', '.'))
                && !calledOnTheModel.contains(call.name)
                && hierarchy.jdkTypesOf(call.owner).stream()
                        .flatMap(type -> Stream.of(type.getMethods()))
                        .noneMatch(method -> method.getName().equals(call.name));
    }

    private static MethodInsnNode substitute(String name, String descriptor) {
        return new MethodInsnNode(Opcodes.INVOKESTATIC, SUBSTITUTES, name, descriptor, false);
    }

    private static ClassNode read(byte[] file, int options) {
        ClassNode node = new ClassNode();
        new ClassReader(file).accept(node, options);
        return node;
    }

    private static byte[] write(ClassNode node) {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        node.accept(writer);
        return writer.toByteArray();
    }
}
