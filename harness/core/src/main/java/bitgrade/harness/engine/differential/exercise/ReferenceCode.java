package bitgrade.harness.engine.differential.exercise;

import bitgrade.harness.sandbox.instrument.ProbeInserter;
import bitgrade.harness.support.classfile.ClassFiles;
import bitgrade.harness.support.classfile.ClassGraph;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/** What can be read off the class files of a reference and of all that it uses. */
public final class ReferenceCode {
    private static final Pattern CHANCE = Pattern.compile(
            "java/(util/(Random|SplittableRandom|concurrent/ThreadLocalRandom|random/\\w+)\\..*|lang/(Strict)?Math\\.random|util/Collections\\.shuffle)");
    private static final Pattern CHANGE = Pattern.compile(
            "(add|put|remove|clear|set|push|pop|poll|offer|merge|compute|replace(All)?$|retain|append|insert|delete|increment|decrement|getAnd|next|fill|sort).*");
    private static final int EMPTY_CONSTRUCTOR = 3;

    /** A method, with the class that declares it. */
    public record Code(ClassNode owner, MethodNode method) {
        public Stream<AbstractInsnNode> instructions() {
            return Stream.of(method.instructions.toArray());
        }

        Stream<MethodInsnNode> calls() {
            return instructions().filter(MethodInsnNode.class::isInstance).map(MethodInsnNode.class::cast);
        }

        boolean reads(String field) {
            return instructions()
                    .anyMatch(each ->
                            each instanceof FieldInsnNode read && (read.owner + "." + read.name).endsWith(field));
        }
    }

    private final List<ClassNode> classes = new ArrayList<>();
    private final List<Code> methods = new ArrayList<>();

    public ReferenceCode(Map<String, byte[]> files) {
        for (byte[] file : files.values()) {
            ClassNode node = new ClassNode();
            new ClassReader(file).accept(node, ClassReader.SKIP_FRAMES);
            classes.add(node);
            node.methods.forEach(method -> methods.add(new Code(node, method)));
        }
    }

    public static ReferenceCode of(Class<?> root) {
        return new ReferenceCode(ClassFiles.closure(List.of(root)));
    }

    public List<Code> methods() {
        return methods;
    }

    public boolean usesChance() {
        return methods.stream()
                .flatMap(Code::calls)
                .anyMatch(call -> CHANCE.matcher(call.owner + "." + call.name).matches());
    }

    /** Whether it has a call or a method reference with one of these names. */
    public boolean calls(String... names) {
        return methods.stream()
                .flatMap(ReferenceCode::callees)
                .anyMatch(callee -> List.of(names).contains(callee.getName()));
    }

    /** The binary names of the classes that it makes objects of. */
    public Stream<String> classesMade() {
        return methods.stream().flatMap(Code::instructions).flatMap(each -> ProbeInserter.classMadeBy(each).stream());
    }

    /** Whether a static field is set, or seems to have its content changed, once its class is initialised. */
    public boolean changesStatics() {
        return methods.stream()
                .filter(code -> !code.method.name.equals("<clinit>"))
                .anyMatch(code -> code.instructions()
                        .anyMatch(each -> each instanceof FieldInsnNode field
                                && (field.getOpcode() == Opcodes.PUTSTATIC
                                        || (field.getOpcode() == Opcodes.GETSTATIC
                                                && !field.owner.startsWith("java/")
                                                && changesContent(code, field)))));
    }

    private static boolean changesContent(Code code, FieldInsnNode field) {
        Type type = Type.getType(field.desc);
        if (type.getSort() == Type.ARRAY) {
            return !field.name.startsWith("$")
                    && code.instructions()
                            .anyMatch(
                                    each -> each.getOpcode() >= Opcodes.IASTORE && each.getOpcode() <= Opcodes.SASTORE);
        }
        return type.getSort() == Type.OBJECT
                && code.calls()
                        .anyMatch(call -> call.owner.equals(type.getInternalName())
                                && CHANGE.matcher(call.name).matches());
    }

    /** Whether a method of this name prints to standard output, itself or through others. */
    public boolean prints(String name) {
        if (methods.stream().noneMatch(code -> code.reads("java/lang/System.out"))) {
            return false;
        }
        Set<String> owners = classes.stream().map(type -> type.name).collect(Collectors.toSet());
        Map<String, List<Code>> byName = methods.stream().collect(Collectors.groupingBy(code -> code.method.name));
        return ClassGraph.reach(
                        name,
                        caller -> byName.getOrDefault(caller, List.of()).stream()
                                .flatMap(ReferenceCode::callees)
                                .filter(callee -> owners.contains(callee.getOwner()))
                                .map(Handle::getName)
                                .toList())
                .stream()
                .flatMap(callee -> byName.getOrDefault(callee, List.of()).stream())
                .anyMatch(code -> code.reads("java/lang/System.out")
                        || (!code.reads("java/lang/System.err")
                                && code.calls()
                                        .anyMatch(call -> call.owner.startsWith("java/io/Print")
                                                && !call.name.equals("<init>"))));
    }

    /** Whether a method that is not private tests one of its parameters for null. */
    public boolean testsForNull(String name, int parameters, int index) {
        return methods.stream()
                .filter(code -> code.method.name.equals(name)
                        && (code.method.access & Opcodes.ACC_PRIVATE) == 0
                        && Type.getArgumentTypes(code.method.desc).length == parameters)
                .anyMatch(code -> {
                    int slot = ((code.method.access & Opcodes.ACC_STATIC) == 0 ? 1 : 0)
                            + Stream.of(Type.getArgumentTypes(code.method.desc))
                                    .limit(index)
                                    .mapToInt(Type::getSize)
                                    .sum();
                    return code.instructions()
                            .anyMatch(each ->
                                    each instanceof VarInsnNode load && load.var == slot && isNullTest(load.getNext()));
                });
    }

    private static boolean isNullTest(AbstractInsnNode next) {
        AbstractInsnNode test = next instanceof LdcInsnNode ? next.getNext() : next;
        return test.getOpcode() == Opcodes.IFNULL
                || test.getOpcode() == Opcodes.IFNONNULL
                || (test instanceof MethodInsnNode call && call.name.equals("requireNonNull"));
    }

    /** The places, as {@code File.java:12}, that no check is meant to judge: assertions, hash codes, and what runs nothing. */
    public Set<String> unjudgedPlaces(boolean judgesMain) {
        Set<String> unjudged = new HashSet<>();
        Set<String> judged = new HashSet<>();
        Set<String> assertions = new HashSet<>();
        for (Code code : methods) {
            String place = "";
            Set<String> places = isJudged(code, judgesMain) ? judged : unjudged;
            for (AbstractInsnNode each : code.method.instructions) {
                if (each instanceof LineNumberNode line) {
                    place = code.owner.sourceFile + ":" + line.line;
                    places.add(place);
                } else if (each instanceof FieldInsnNode field && field.name.equals("$assertionsDisabled")) {
                    assertions.add(place);
                }
            }
        }
        unjudged.removeAll(judged);
        unjudged.addAll(assertions);
        return unjudged;
    }

    private static boolean isJudged(Code code, boolean judgesMain) {
        String name = code.method.name.replaceFirst("^lambda\\$(.*)\\$\\d+$", "$1");
        boolean generated = name.equals(code.method.name) && (code.method.access & Opcodes.ACC_SYNTHETIC) != 0;
        boolean idle = name.equals("<init>")
                && code.method.desc.equals("()V")
                && ((code.method.access & Opcodes.ACC_PRIVATE) != 0
                        || code.instructions()
                                        .filter(each -> each.getOpcode() >= 0)
                                        .count()
                                == EMPTY_CONSTRUCTOR);
        return !generated && !idle && !name.equals("hashCode") && (judgesMain || !name.equals("main"));
    }

    private static Stream<Handle> callees(Code code) {
        return code.instructions().flatMap(each -> {
            if (each instanceof InvokeDynamicInsnNode dynamic) {
                return Stream.of(dynamic.bsmArgs)
                        .filter(Handle.class::isInstance)
                        .map(Handle.class::cast);
            }
            return each instanceof MethodInsnNode call
                    ? Stream.of(new Handle(Opcodes.H_INVOKEVIRTUAL, call.owner, call.name, call.desc, false))
                    : Stream.empty();
        });
    }
}
