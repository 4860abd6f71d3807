package bitgrade.harness.engine.suite.definition;

import bitgrade.harness.support.classfile.BinaryNames;
import bitgrade.harness.support.classfile.ClassGraph;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;

/**
 * A field, a method or a constructor.
 *
 * @param name {@code <init>} for a constructor
 * @param brief such as {@code round(int)}
 * @param whole such as {@code static long round(int)}, with all that can make a call fail to compile
 */
public record MemberDeclaration(String name, String descriptor, String brief, String whole) {
    public static MemberDeclaration of(
            String owner, int access, String name, String descriptor, List<String> exceptions) {
        boolean isMethod = descriptor.startsWith("(");
        boolean constructs = name.equals("<init>");
        String parameters = isMethod
                ? Stream.of(Type.getArgumentTypes(descriptor))
                        .map(MemberDeclaration::shown)
                        .collect(Collectors.joining(", ", "(", ")"))
                : "";
        String brief = (constructs ? "new " + BinaryNames.simple(owner.replace('/', '.')) : name) + parameters;
        String whole = ((access & Opcodes.ACC_PRIVATE) != 0 ? "private " : "")
                + ((access & Opcodes.ACC_STATIC) != 0 ? "static " : "")
                + (constructs ? "" : shown(isMethod ? Type.getReturnType(descriptor) : Type.getType(descriptor)) + " ")
                + brief
                + (exceptions.isEmpty()
                        ? ""
                        : exceptions.stream()
                                .map(Type::getObjectType)
                                .map(MemberDeclaration::shown)
                                .collect(Collectors.joining(", ", " throws ", "")));
        return new MemberDeclaration(name, descriptor, brief, whole);
    }

    /** The members that a class declares, and those that it inherits from among these class files. */
    public static List<MemberDeclaration> allOf(String className, Map<String, byte[]> classes) {
        Map<String, ClassNode> nodes = new HashMap<>();
        List<MemberDeclaration> members = new ArrayList<>();
        Set<String> line = ClassGraph.reach(className, name -> {
            byte[] file = classes.get(name);
            if (file == null) {
                return List.of();
            }
            ClassNode node = new ClassNode();
            new ClassReader(file).accept(node, ClassReader.SKIP_CODE);
            nodes.put(name, node);
            return Stream.concat(Stream.ofNullable(node.superName), node.interfaces.stream())
                    .map(parent -> parent.replace('/', '.'))
                    .toList();
        });
        line.stream().filter(nodes::containsKey).forEach(name -> {
            ClassNode node = Objects.requireNonNull(nodes.get(name));
            node.methods.stream()
                    .filter(method -> (method.access & Opcodes.ACC_SYNTHETIC) == 0
                            && (!method.name.startsWith("<")
                                    || (method.name.equals("<init>") && name.equals(className))))
                    .forEach(method ->
                            members.add(of(name, method.access, method.name, method.desc, method.exceptions)));
            node.fields.forEach(field -> members.add(of(name, field.access, field.name, field.desc, List.of())));
        });
        return members;
    }

    public boolean callable() {
        return descriptor.startsWith("(");
    }

    private static String shown(Type type) {
        return BinaryNames.simple(type.getClassName());
    }
}
