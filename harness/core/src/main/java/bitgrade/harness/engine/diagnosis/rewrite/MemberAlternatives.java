package bitgrade.harness.engine.diagnosis.rewrite;

import bitgrade.harness.engine.diagnosis.rewrite.Change.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** The small changes to a call or to the use of a field. One that names a missing member simply fails when it is tried. */
final class MemberAlternatives {
    private static final int OTHER_FIELDS = 3;
    private static final List<List<String>> EASILY_CONFUSED = Stream.of(
                    "left right",
                    "min max",
                    "add subtract multiply divide mod",
                    "shiftLeft shiftRight",
                    "ZERO ONE TWO",
                    "addFirst addLast push",
                    "pop peek removeLast",
                    "poll peek pollLast",
                    "removeFirst removeLast getFirst getLast",
                    "pollFirst pollLast peekFirst peekLast",
                    "first last",
                    "firstKey lastKey",
                    "indexOf lastIndexOf",
                    "startsWith endsWith",
                    "anyMatch allMatch noneMatch",
                    "getKey getValue",
                    "containsKey containsValue",
                    "floor ceil",
                    "floorMod floorDiv",
                    "toUpperCase toLowerCase",
                    "put putIfAbsent",
                    "isPresent isEmpty",
                    "range rangeClosed")
            .map(names -> List.of(names.split(" ", -1)))
            .toList();

    private MemberAlternatives() {}

    static List<Alternative> of(ClassNode owner, CodePoint point) {
        List<Alternative> all = new ArrayList<>();
        if (point.instruction() instanceof MethodInsnNode call) {
            confusedWith(call.name)
                    .forEach(name -> all.add(Alternative.of(
                            Kind.NAME, new MethodInsnNode(call.getOpcode(), call.owner, name, call.desc, call.itf))));
            Type[] parameters = Type.getArgumentTypes(call.desc);
            int count = parameters.length;
            if (count >= 2
                    && parameters[count - 1].equals(parameters[count - 2])
                    && parameters[count - 1].getSize() == 1) {
                all.add(Alternative.of(Kind.NAME, new InsnNode(Opcodes.SWAP), call.clone(Map.of())));
            }
            omitted(point, call).ifPresent(code -> all.add(new Alternative(Kind.OMISSION, null, code)));
        } else if (point.instruction() instanceof FieldInsnNode use
                && point.valueType().getSize() > 0) {
            int wanted = use.getOpcode() == Opcodes.GETSTATIC ? Opcodes.ACC_STATIC : 0;
            Stream<String> siblings = owner.fields.stream()
                    .filter(field -> use.owner.equals(owner.name)
                            && field.desc.equals(use.desc)
                            && (field.access & Opcodes.ACC_STATIC) == wanted
                            && !field.name.equals(use.name))
                    .map(field -> field.name);
            Stream.concat(confusedWith(use.name), siblings)
                    .distinct()
                    .limit(OTHER_FIELDS)
                    .forEach(name -> all.add(
                            Alternative.of(Kind.NAME, new FieldInsnNode(use.getOpcode(), use.owner, name, use.desc))));
        }
        return all;
    }

    private static Stream<String> confusedWith(String name) {
        return EASILY_CONFUSED.stream()
                .filter(names -> names.contains(name))
                .flatMap(List::stream)
                .filter(other -> !other.equals(name))
                .distinct();
    }

    /** Of a call that is a statement, or that gives the type which it is made on. */
    private static Optional<List<AbstractInsnNode>> omitted(CodePoint point, MethodInsnNode call) {
        Type result = Type.getReturnType(call.desc);
        Type[] parameters = Type.getArgumentTypes(call.desc);
        boolean isStatic = call.getOpcode() == Opcodes.INVOKESTATIC;
        int operands = parameters.length + (isStatic ? 0 : 1);
        if (call.name.equals("<init>")) {
            return Optional.empty();
        }
        if (operands > 0 && result.equals(isStatic ? parameters[0] : Type.getObjectType(call.owner))) {
            return Optional.of(Alternatives.pops(point, operands - 1));
        }
        List<AbstractInsnNode> code = Alternatives.pops(point, operands);
        if (call.getNext() != null
                && call.getNext().getOpcode() == Opcodes.POP
                && result.getSort() != Type.FLOAT
                && result.getSize() == 1) {
            code.add(new InsnNode(result.getSort() >= Type.ARRAY ? Opcodes.ACONST_NULL : Opcodes.ICONST_0));
        } else if (result.getSize() > 0) {
            return Optional.empty();
        }
        return Optional.of(code);
    }
}
