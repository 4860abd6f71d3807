package bitgrade.harness.engine.diagnosis.rewrite;

import static bitgrade.harness.sandbox.instrument.RuntimeCalls.call;
import static bitgrade.harness.sandbox.instrument.RuntimeCalls.constant;
import static bitgrade.harness.sandbox.instrument.RuntimeCalls.list;

import bitgrade.worker.runtime.observe.Hooks;
import bitgrade.worker.wire.Reply;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Classes that tell the {@link Hooks} each line that they run, with its variables, and watch for traps. */
public final class ObservedClasses {
    private static final int MOST_FIELDS = 8;

    private final Map<Reply.Frame, Integer> numbers = new LinkedHashMap<>();
    private final Map<Reply.Frame, String> unused = new LinkedHashMap<>();
    private final Map<String, byte[]> files;

    public ObservedClasses(Map<String, byte[]> classes) {
        this.files = MethodRewrites.apply(classes, this::observe);
    }

    public Map<String, byte[]> files() {
        return files;
    }

    /** By the numbers that the hooks are given. */
    public List<Reply.Frame> lines() {
        return List.copyOf(numbers.keySet());
    }

    /** The name of a variable that is never read, by the line that gives it its value. */
    public Map<Reply.Frame, String> unused() {
        return unused;
    }

    /** The scope of a variable starts after its first value is stored. What a handler catches is often left unread. */
    private void findUnused(MethodNode method, List<CodePoint> points) {
        Set<LocalVariableNode> read = points.stream()
                .filter(point -> point.opcode() <= Opcodes.ALOAD)
                .flatMap(point -> point.variable().stream())
                .collect(Collectors.toSet());
        for (int i = 1; i < points.size(); i++) {
            CodePoint store = points.get(i - 1);
            boolean catches = method.tryCatchBlocks.stream()
                    .anyMatch(block -> labelsBefore(store.instruction()).equals(block.handler));
            if (store.opcode() >= Opcodes.ISTORE
                    && store.opcode() <= Opcodes.ASTORE
                    && !catches
                    && store.variable().isEmpty()) {
                points.get(i).variables().stream()
                        .filter(variable ->
                                variable.index == ((VarInsnNode) store.instruction()).var && !read.contains(variable))
                        .forEach(variable -> unused.put(store.place(), variable.name));
            }
        }
    }

    private void observe(ClassNode owner, MethodNode method, List<CodePoint> points) {
        findUnused(method, points);
        InsnList code = method.instructions;
        LabelNode start = new LabelNode();
        if (method.name.equals("<init>")) {
            code.insertBefore(labelsBefore(points.get(0).instruction()), list(call(Hooks.class, "enter"), start));
        } else {
            code.insert(list(call(Hooks.class, "enter"), start));
        }
        // Before any other hook comes between a char and what it is compared with.
        List<OptionalInt> digits = points.stream().map(CodePoint::digitCompared).toList();
        for (int i = 0; i < points.size(); i++) {
            CodePoint point = points.get(i);
            int line = numbers.computeIfAbsent(point.place(), place -> numbers.size());
            if (point.startsLine()) {
                InsnList hooks = variables(owner, method, point);
                hooks.add(list(constant(line), call(Hooks.class, "line")));
                if (point.opcode() == Opcodes.NEW) {
                    code.insert(point.instruction(), hooks);
                } else {
                    code.insertBefore(point.instruction(), hooks);
                }
            }
            if (point.opcode() >= Opcodes.IRETURN && point.opcode() <= Opcodes.RETURN) {
                code.insertBefore(point.instruction(), beforeReturn(owner, method, point));
            }
            if (!method.name.endsWith("init>")) {
                watchField(owner, code, point, line);
            }
            if (!method.name.equals("hashCode")) {
                new TrapHooks(code, point, line).insert(digits.get(i), method.name.equals("equals"));
            }
        }
        LabelNode handler = new LabelNode();
        code.add(list(
                handler,
                new CodePoint.Types(List.of(), List.of("java/lang/Throwable")).frame(),
                constant(1),
                call(Hooks.class, "leave"),
                new InsnNode(Opcodes.ATHROW)));
        method.tryCatchBlocks.add(new TryCatchBlockNode(start, handler, handler, null));
    }

    private static AbstractInsnNode labelsBefore(AbstractInsnNode instruction) {
        AbstractInsnNode first = instruction;
        while (first.getPrevious() != null && first.getPrevious().getOpcode() < 0) {
            first = first.getPrevious();
        }
        return first;
    }

    private static InsnList beforeReturn(ClassNode owner, MethodNode method, CodePoint point) {
        InsnList hooks = variables(owner, method, point);
        Type result = Type.getReturnType(method.desc);
        if (result.getSize() > 0) {
            hooks.add(new InsnNode(result.getSize() == 1 ? Opcodes.DUP : Opcodes.DUP2));
            hooks.add(tell(result, "return"));
        }
        hooks.add(list(constant(0), call(Hooks.class, "leave")));
        return hooks;
    }

    private static InsnList variables(ClassNode owner, MethodNode method, CodePoint point) {
        InsnList hooks = new InsnList();
        for (LocalVariableNode variable : point.variables()) {
            Type type = Type.getType(variable.desc);
            hooks.add(new VarInsnNode(type.getOpcode(Opcodes.ILOAD), variable.index));
            hooks.add(tell(type, variable.name));
        }
        boolean hasThis = (method.access & Opcodes.ACC_STATIC) == 0;
        fieldsOf(owner).filter(field -> hasThis || isStatic(field)).forEach(field -> {
            if (!isStatic(field)) {
                hooks.add(new VarInsnNode(Opcodes.ALOAD, 0));
            }
            hooks.add(new FieldInsnNode(
                    isStatic(field) ? Opcodes.GETSTATIC : Opcodes.GETFIELD, owner.name, field.name, field.desc));
            hooks.add(tell(Type.getType(field.desc), nameOf(field)));
        });
        return hooks;
    }

    private static void watchField(ClassNode owner, InsnList code, CodePoint point, int line) {
        if (point.instruction() instanceof FieldInsnNode use && use.owner.equals(owner.name)) {
            fieldsOf(owner)
                    .filter(field -> field.name.equals(use.name))
                    .findFirst()
                    .ifPresent(field -> {
                        Type type = point.valueType();
                        boolean clears = use.getNext() instanceof MethodInsnNode next && next.name.equals("clear");
                        if (type.getSize() == 0 || clears) {
                            code.insert(use, list(new LdcInsnNode(nameOf(field)), call(Hooks.class, "fieldWritten")));
                        } else if (isStatic(field)
                                || (use.getPrevious() instanceof VarInsnNode load && load.var == 0)) {
                            InsnList hooks = list(new InsnNode(type.getSize() == 1 ? Opcodes.DUP : Opcodes.DUP2));
                            hooks.add(tell(type, nameOf(field)));
                            hooks.add(list(
                                    new LdcInsnNode(nameOf(field)), constant(line), call(Hooks.class, "fieldRead")));
                            code.insert(use, hooks);
                        }
                    });
        }
    }

    /** Without constants. */
    private static Stream<FieldNode> fieldsOf(ClassNode owner) {
        return owner.fields.stream()
                .filter(field ->
                        field.value == null && (field.access & (Opcodes.ACC_SYNTHETIC | Opcodes.ACC_ENUM)) == 0)
                .limit(MOST_FIELDS);
    }

    private static boolean isStatic(FieldNode field) {
        return (field.access & Opcodes.ACC_STATIC) != 0;
    }

    private static String nameOf(FieldNode field) {
        return isStatic(field) ? field.name : "this." + field.name;
    }

    /** Takes the value from the stack. */
    private static InsnList tell(Type type, String name) {
        InsnList hook = switch (type.getSort()) {
            case Type.BYTE, Type.SHORT, Type.INT -> list(new InsnNode(Opcodes.I2L));
            case Type.FLOAT -> list(new InsnNode(Opcodes.F2D));
            default -> list();
        };
        String method = switch (type.getSort()) {
            case Type.BOOLEAN -> "flag";
            case Type.CHAR -> "letter";
            case Type.FLOAT, Type.DOUBLE -> "real";
            case Type.ARRAY, Type.OBJECT -> "object";
            default -> "whole";
        };
        hook.add(list(new LdcInsnNode(name), call(Hooks.class, method)));
        return hook;
    }
}
