package bitgrade.harness.engine.differential.kit;

import bitgrade.harness.engine.differential.cases.Part;
import bitgrade.harness.engine.differential.rubric.StrippedProperty;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Empties the checks that students are not to run, so that a decompiler shows only their names. */
final class HiddenChecks {
    private HiddenChecks() {}

    /** Also drops the lambdas and private methods that only those checks used. Each is given with its parts. */
    static byte[] strip(byte[] classFile, Map<String, Set<Part>> hidden) {
        ClassNode node = new ClassNode();
        new ClassReader(classFile).accept(node, 0);
        for (MethodNode method : node.methods) {
            Set<Part> parts = hidden.get(method.name);
            if (parts != null && method.desc.endsWith(")V")) {
                AnnotationVisitor list = method.visitAnnotation(Type.getDescriptor(StrippedProperty.class), true)
                        .visitArray("value");
                parts.forEach(part -> list.visitEnum(null, Type.getDescriptor(Part.class), part.name()));
                method.instructions = new InsnList();
                method.instructions.add(new InsnNode(Opcodes.RETURN));
                method.tryCatchBlocks = List.of();
                method.localVariables = null;
                method.visibleLocalVariableAnnotations = null;
                method.invisibleLocalVariableAnnotations = null;
            }
        }
        Set<String> used = usedMethods(node);
        // A nested class may call a private method too, but never a lambda's body.
        boolean hasNestedCode = node.nestMembers != null;
        node.methods.removeIf(method ->
                !used.contains(method.name) && ((method.access & Opcodes.ACC_SYNTHETIC) != 0 || !hasNestedCode));
        ClassWriter writer = new ClassWriter(0);
        node.accept(writer);
        return writer.toByteArray();
    }

    private static Set<String> usedMethods(ClassNode node) {
        int roots = node.nestMembers != null ? Opcodes.ACC_SYNTHETIC : Opcodes.ACC_PRIVATE;
        Deque<String> pending = new ArrayDeque<>(node.methods.stream()
                .filter(method -> (method.access & roots) == 0
                        || (method.access & Opcodes.ACC_BRIDGE) != 0
                        || method.name.startsWith("<"))
                .map(method -> method.name)
                .toList());
        Set<String> used = new HashSet<>();
        while (!pending.isEmpty()) {
            String name = pending.pop();
            if (used.add(name)) {
                node.methods.stream()
                        .filter(method -> method.name.equals(name))
                        .flatMap(method -> Stream.of(method.instructions.toArray()))
                        .flatMap(instruction -> called(instruction, node.name))
                        .forEach(pending::add);
            }
        }
        return used;
    }

    private static Stream<String> called(AbstractInsnNode instruction, String owner) {
        if (instruction instanceof InvokeDynamicInsnNode dynamic) {
            return Stream.of(dynamic.bsmArgs)
                    .filter(argument -> argument instanceof Handle handle
                            && handle.getOwner().equals(owner))
                    .map(argument -> ((Handle) argument).getName());
        }
        return instruction instanceof MethodInsnNode call && call.owner.equals(owner)
                ? Stream.of(call.name)
                : Stream.empty();
    }
}
