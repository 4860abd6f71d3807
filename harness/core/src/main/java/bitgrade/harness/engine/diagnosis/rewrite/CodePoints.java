package bitgrade.harness.engine.diagnosis.rewrite;

import bitgrade.worker.wire.Reply;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.AnalyzerAdapter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodNode;

/** Works out the {@link CodePoint}s of a method. */
final class CodePoints {
    private static final int MOST_INSTRUCTIONS = 6000;
    private static final int MOST_LOCALS = 200;

    private final MethodNode method;
    private final AnalyzerAdapter analyzer;
    private final Map<Label, LabelNode> labels = new HashMap<>();

    private CodePoints(ClassNode owner, MethodNode method) {
        this.method = method;
        this.analyzer = new AnalyzerAdapter(owner.name, method.access, method.name, method.desc, null);
    }

    /** Those that have a line, once {@code this} is made. None for code that the student did not write, or that is too long. */
    static List<CodePoint> of(ClassNode owner, MethodNode method) {
        boolean generated =
                ((method.access | owner.access) & Opcodes.ACC_SYNTHETIC) != 0 && !method.name.startsWith("lambda$");
        boolean ofRecord = owner.recordComponents != null
                && method.instructions.size() <= 8
                && (owner.recordComponents.stream().anyMatch(component -> component.name.equals(method.name))
                        || Stream.of(method.instructions.toArray())
                                .anyMatch(each -> each instanceof InvokeDynamicInsnNode dynamic
                                        && dynamic.name.equals(method.name)));
        return generated || ofRecord || method.instructions.size() > MOST_INSTRUCTIONS || method.maxLocals > MOST_LOCALS
                ? List.of()
                : new CodePoints(owner, method).find(owner);
    }

    private List<CodePoint> find(ClassNode owner) {
        for (AbstractInsnNode instruction : method.instructions.toArray()) {
            // A frame knows an object under construction by a label at its NEW.
            if (instruction.getOpcode() == Opcodes.NEW) {
                method.instructions.insertBefore(instruction, new LabelNode());
            }
        }
        String name = owner.name.replace('/', '.');
        List<CodePoint> points = new ArrayList<>();
        Reply.Frame place = null;
        boolean startsLine = false;
        for (AbstractInsnNode instruction : method.instructions) {
            if (instruction instanceof LabelNode label) {
                labels.put(label.getLabel(), label);
            } else if (instruction instanceof LineNumberNode number) {
                place = new Reply.Frame(
                        name + "." + method.name, Objects.requireNonNullElse(owner.sourceFile, name), number.line);
                startsLine = true;
            }
            if (instruction.getOpcode() < 0 || analyzer.locals == null) {
                instruction.accept(analyzer);
                continue;
            }
            List<LocalVariableNode> variables = variablesAt(instruction);
            CodePoint.Types before = types(variables);
            instruction.accept(analyzer);
            if (place != null && !before.locals().contains(Opcodes.UNINITIALIZED_THIS)) {
                points.add(new CodePoint(
                        instruction,
                        place,
                        startsLine || (points.isEmpty() && continuesLine(owner, instruction)),
                        variables,
                        before,
                        analyzer.locals == null ? null : types(variables)));
            }
            startsLine = false;
        }
        return points;
    }

    /** A constructor's body may share its line with the call of the one above, unless the compiler wrote it. */
    private static boolean continuesLine(ClassNode owner, AbstractInsnNode first) {
        return first.getOpcode() != Opcodes.RETURN && owner.recordComponents == null;
    }

    private List<LocalVariableNode> variablesAt(AbstractInsnNode instruction) {
        InsnList code = method.instructions;
        int at = code.indexOf(instruction);
        return Objects.requireNonNullElse(method.localVariables, List.<LocalVariableNode>of()).stream()
                .filter(each ->
                        code.indexOf(each.start) <= at && at < code.indexOf(each.end) && !each.name.equals("this"))
                .filter(each ->
                        each.index < analyzer.locals.size() && !Opcodes.TOP.equals(analyzer.locals.get(each.index)))
                .sorted(Comparator.comparingInt(each -> each.index))
                .toList();
    }

    /** A variable has its declared type, so that another value may stand in it. */
    private CodePoint.Types types(List<LocalVariableNode> variables) {
        for (LocalVariableNode variable : variables) {
            Type type = Type.getType(variable.desc);
            if (type.getSort() >= Type.ARRAY) {
                analyzer.locals.set(variable.index, type.getInternalName());
            }
        }
        return new CodePoint.Types(listed(analyzer.locals), listed(analyzer.stack));
    }

    private List<Object> listed(List<Object> slots) {
        List<Object> types = new ArrayList<>();
        int slot = 0;
        while (slot < slots.size()) {
            Object type = slots.get(slot);
            types.add(type instanceof Label label ? Objects.requireNonNull(labels.get(label)) : type);
            slot += Opcodes.LONG.equals(type) || Opcodes.DOUBLE.equals(type) ? 2 : 1;
        }
        return types;
    }
}
