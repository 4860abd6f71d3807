package bitgrade.harness.engine.differential.plain;

import bitgrade.worker.wire.FacadeMember;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** Leads what a check does with an ordinary class to that class's facade, and so to the solution that is being judged. */
final class CheckRewriter extends Remapper {
    private final Facade facade;
    private final FacadeWriter writer;
    private final Map<String, Class<?>> standIns = new HashMap<>();

    CheckRewriter(Facade facade, FacadeWriter writer) {
        super(Opcodes.ASM9);
        this.facade = facade;
        this.writer = writer;
        Stream.of(facade.signatures().keySet(), facade.copies(), facade.shared())
                .flatMap(Set::stream)
                .forEach(type -> facade.standIn(type).ifPresent(own -> standIns.put(Type.getInternalName(type), own)));
    }

    @Override
    public String map(String internalName) {
        Class<?> type = standIns.get(internalName);
        return type == null ? internalName : facade.nameOf(type);
    }

    byte[] rewrite(byte[] file) {
        ClassNode node = new ClassNode();
        new ClassReader(file).accept(node, 0);
        if (isObject(node.superName) || node.interfaces.stream().anyMatch(this::isObject)) {
            throw PlainClasses.unfit(
                    node.name.replace('/', '.') + " extends a type of the solution, which a check cannot.");
        }
        node.innerClasses.removeIf(inner -> standIns.containsKey(inner.name));
        for (MethodNode method : node.methods) {
            Stream.of(method.instructions.toArray())
                    .filter(FrameNode.class::isInstance)
                    .map(FrameNode.class::cast)
                    .flatMap(frame -> Stream.of(frame.local, frame.stack))
                    .filter(Objects::nonNull)
                    .forEach(slots -> slots.replaceAll(
                            slot -> slot instanceof LabelNode label && makesObject(label) ? Opcodes.NULL : slot));
            for (AbstractInsnNode instruction : method.instructions.toArray()) {
                rewrite(method.instructions, instruction);
            }
        }
        ClassWriter out = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        node.accept(new ClassRemapper(out, this));
        return out.toByteArray();
    }

    private void rewrite(InsnList code, AbstractInsnNode instruction) {
        if (instruction.getOpcode() == Opcodes.NEW && makesObject(instruction)) {
            code.set(instruction, new InsnNode(Opcodes.ACONST_NULL));
        } else if (instruction instanceof MethodInsnNode call && isObject(call.owner)) {
            if (call.name.equals("<init>")) {
                // The two nulls that stand for the new object make way for the one that the facade returns.
                IntStream.of(Opcodes.POP, Opcodes.POP, Opcodes.POP, Opcodes.DUP_X2)
                        .forEach(opcode -> code.insert(call, new InsnNode(opcode)));
            }
            code.set(
                    call,
                    invocation(method(call.owner, call.name, call.desc, call.getOpcode() == Opcodes.INVOKESTATIC)));
        } else if (instruction instanceof FieldInsnNode field && isObject(field.owner)) {
            if (field.getOpcode() == Opcodes.PUTFIELD || field.getOpcode() == Opcodes.PUTSTATIC) {
                throw PlainClasses.unfit("A check sets the field " + field.name + ", which it cannot.");
            }
            code.set(
                    field,
                    invocation(target(
                            field.owner,
                            field.getOpcode() == Opcodes.GETSTATIC
                                    ? FacadeMember.Kind.CONSTANT
                                    : FacadeMember.Kind.FIELD,
                            field.name,
                            "()V")));
        } else if (instruction instanceof InvokeDynamicInsnNode dynamic) {
            Arrays.setAll(
                    dynamic.bsmArgs,
                    i -> dynamic.bsmArgs[i] instanceof Handle handle && isObject(handle.getOwner())
                            ? method(
                                    handle.getOwner(),
                                    handle.getName(),
                                    handle.getDesc(),
                                    handle.getTag() == Opcodes.H_INVOKESTATIC)
                            : dynamic.bsmArgs[i]);
        }
    }

    private Handle method(String owner, String name, String descriptor, boolean isStatic) {
        for (Class<?> inherited : List.of(Object.class, Iterable.class)) {
            if (Stream.of(inherited.getMethods())
                    .anyMatch(each -> each.getName().equals(name)
                            && Type.getMethodDescriptor(each).equals(descriptor))) {
                return new Handle(
                        inherited.isInterface() ? Opcodes.H_INVOKEINTERFACE : Opcodes.H_INVOKEVIRTUAL,
                        Type.getInternalName(inherited),
                        name,
                        descriptor,
                        inherited.isInterface());
            }
        }
        return name.equals("<init>")
                ? target(owner, FacadeMember.Kind.CONSTRUCTOR, "new", descriptor)
                : target(owner, isStatic ? FacadeMember.Kind.STATIC : FacadeMember.Kind.METHOD, name, descriptor);
    }

    private Handle target(String owner, FacadeMember.Kind kind, String name, String descriptor) {
        Class<?> type = Objects.requireNonNull(standIns.get(owner));
        boolean onObject = kind == FacadeMember.Kind.METHOD || kind == FacadeMember.Kind.FIELD;
        FacadeMember member = new FacadeMember(kind, onObject ? "" : type.getSimpleName(), name);
        String parameters = mapMethodDesc(descriptor).replaceFirst("\\).*", ")");
        String found = facade.signatures().getOrDefault(onObject ? type : facade.subject(), List.of()).stream()
                .filter(signature -> signature.member().equals(member))
                .map(writer::descriptorOf)
                .filter(each -> each.startsWith(parameters))
                .findFirst()
                .orElseThrow(() -> PlainClasses.unfit("A check uses " + member.usage() + " of " + type.getSimpleName()
                        + ", which is not among the members that students write."));
        return onObject
                ? new Handle(Opcodes.H_INVOKEINTERFACE, facade.nameOf(type), member.methodName(), found, true)
                : new Handle(Opcodes.H_INVOKESTATIC, writer.staticCalls(), member.methodName(), found, false);
    }

    private static MethodInsnNode invocation(Handle target) {
        int opcode = target.isInterface()
                ? Opcodes.INVOKEINTERFACE
                : target.getTag() == Opcodes.H_INVOKESTATIC ? Opcodes.INVOKESTATIC : Opcodes.INVOKEVIRTUAL;
        return new MethodInsnNode(opcode, target.getOwner(), target.getName(), target.getDesc(), target.isInterface());
    }

    private boolean makesObject(AbstractInsnNode start) {
        AbstractInsnNode instruction = start;
        while (instruction.getOpcode() < 0) {
            instruction = instruction.getNext();
        }
        return instruction instanceof TypeInsnNode made && isObject(made.desc);
    }

    private boolean isObject(String internalName) {
        Class<?> type = standIns.get(internalName);
        return type != null && facade.signatures().containsKey(type);
    }
}
