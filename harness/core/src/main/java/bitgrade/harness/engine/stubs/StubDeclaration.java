package bitgrade.harness.engine.stubs;

import bitgrade.harness.support.text.JavaLiteral;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/** The declaration of one class of a stub, with those nested in it. What is private is left out. */
record StubDeclaration(Class<?> type, TypeNames names, ClassStubs.Body body, Map<String, byte[]> model) {
    private static final int VISIBILITY = Modifier.PUBLIC | Modifier.PROTECTED | Modifier.PRIVATE;

    String write() {
        List<String> order = declarationOrder();
        Comparator<Member> asDeclared = Comparator.comparingInt(member -> order.indexOf(keyOf(member)));
        List<Field> fields = Stream.of(type.getDeclaredFields())
                .filter(StubDeclaration::isShown)
                .sorted(asDeclared)
                .toList();
        List<String> parts = new ArrayList<>();
        if (type.isEnum()) {
            parts.add(fields.stream()
                    .filter(Field::isEnumConstant)
                    .map(Field::getName)
                    .collect(Collectors.joining(",\n", "", ";\n")));
        }
        parts.add(fields.stream()
                .filter(field -> !field.isEnumConstant())
                .map(this::field)
                .collect(Collectors.joining()));
        constructors().stream().sorted(asDeclared).map(this::constructor).forEach(parts::add);
        Stream.of(type.getDeclaredMethods())
                .filter(method -> isShown(method) && !isGenerated(method))
                .sorted(asDeclared)
                .map(this::method)
                .forEach(parts::add);
        Stream.of(type.getDeclaredClasses())
                .filter(nested -> !Modifier.isPrivate(nested.getModifiers())
                        || names.mentioned().contains(nested))
                .sorted(Comparator.comparing(Class::getName))
                .forEach(nested -> parts.add(new StubDeclaration(nested, names, body, model).write()));
        String members = parts.stream().filter(part -> !part.isEmpty()).collect(Collectors.joining("\n"));
        return header() + " {\n" + members.indent(4).replaceAll("(?m) +$", "") + "}\n";
    }

    private String header() {
        boolean plain = !type.isEnum() && !type.isRecord() && !type.isInterface();
        String kind = type.isAnnotation()
                ? "@interface"
                : type.isInterface() ? "interface" : type.isEnum() ? "enum" : type.isRecord() ? "record" : "class";
        String components = !type.isRecord()
                ? ""
                : Stream.of(type.getRecordComponents())
                        .map(each -> names.of(each.getGenericType()) + " " + each.getName())
                        .collect(Collectors.joining(", ", "(", ")"));
        return modifiers(type.getModifiers() & (plain ? Modifier.classModifiers() : VISIBILITY))
                + kind + " " + type.getSimpleName() + names.declare(type.getTypeParameters()) + components
                + (plain && type.getSuperclass() != Object.class
                        ? " extends " + names.of(type.getGenericSuperclass())
                        : "")
                + (type.isAnnotation()
                        ? ""
                        : clause(type.isInterface() ? " extends " : " implements ", type.getGenericInterfaces()));
    }

    private String field(Field field) {
        boolean constant = Modifier.isStatic(field.getModifiers()) && Modifier.isFinal(field.getModifiers());
        int shown = type.isInterface()
                ? 0
                : field.getModifiers() & (VISIBILITY | Modifier.STATIC | (constant ? Modifier.FINAL : 0));
        String value = field.getType() == String.class ? "\"\"" : nothing(field.getType());
        return modifiers(shown) + names.of(field.getGenericType()) + " " + field.getName()
                + (constant ? " = " + value : "") + ";\n";
    }

    /** Not those that Java would supply anyway. */
    private List<Constructor<?>> constructors() {
        List<Constructor<?>> shown = Stream.of(type.getDeclaredConstructors())
                .filter(each -> isShown(each) && !type.isEnum() && !isCanonical(each))
                .toList();
        boolean supplied = shown.size() == 1
                && !type.isRecord()
                && parametersOf(shown.get(0)).isEmpty()
                && shown.get(0).getExceptionTypes().length == 0
                && firstStatement().isEmpty();
        if (shown.isEmpty()
                && !type.isRecord()
                && !type.isEnum()
                && !firstStatement().isEmpty()) {
            return List.of(type.getDeclaredConstructors()[0]);
        }
        return supplied ? List.of() : shown;
    }

    private String constructor(Constructor<?> constructor) {
        return modifiers(constructor.getModifiers() & VISIBILITY)
                + signature(constructor, type.getSimpleName())
                + block(firstStatement());
    }

    /** The call of another constructor that Java demands, if any. */
    private String firstStatement() {
        if (type.isRecord()) {
            return call("this", Stream.of(type.getRecordComponents()).map(RecordComponent::getType), true);
        }
        List<Constructor<?>> inherited = type.getSuperclass() == null
                ? List.of()
                : Stream.of(type.getSuperclass().getDeclaredConstructors())
                        .filter(StubDeclaration::isShown)
                        .toList();
        return inherited.stream()
                .min(Comparator.comparingInt(
                                (Constructor<?> each) -> parametersOf(each).size())
                        .thenComparing(Constructor::toString))
                .filter(fewest -> !parametersOf(fewest).isEmpty())
                .map(fewest -> call(
                        "super",
                        parametersOf(fewest).stream().map(Parameter::getType),
                        inherited.stream()
                                        .filter(other -> other.getParameterCount() == fewest.getParameterCount())
                                        .count()
                                > 1))
                .orElse("");
    }

    private String call(String target, Stream<Class<?>> parameters, boolean overloaded) {
        return parameters
                .map(each -> (each == byte.class
                                        || each == short.class
                                        || each == char.class
                                        || (overloaded && !each.isPrimitive() && each != Object.class)
                                ? "(" + names.of(each) + ") "
                                : "")
                        + nothing(each))
                .collect(Collectors.joining(", ", target + "(", ");"));
    }

    private String method(Method method) {
        boolean bodiless = Modifier.isAbstract(method.getModifiers()) && !type.isEnum();
        int shown = method.getModifiers()
                & (type.isInterface()
                        ? Modifier.STATIC
                        : VISIBILITY | Modifier.STATIC | (bodiless ? Modifier.ABSTRACT : 0));
        String todo = body.todo();
        String code = todo != null
                ? "throw new UnsupportedOperationException(" + JavaLiteral.of(todo) + ");"
                : method.getReturnType() == void.class ? "" : "return " + nothing(method.getReturnType()) + ";";
        return modifiers(shown)
                + (method.isDefault() ? "default " : "")
                + signature(method, names.of(method.getGenericReturnType()) + " " + method.getName())
                + (bodiless ? ";\n" : block(code));
    }

    private String signature(Executable member, String name) {
        String parameters = parametersOf(member).stream()
                .map(each -> (each.isVarArgs()
                                ? names.of(each.getParameterizedType()).replaceFirst("\\[]$", "...")
                                : names.of(each.getParameterizedType()))
                        + " " + each.getName())
                .collect(Collectors.joining(", ", "(", ")"));
        return (names.declare(member.getTypeParameters()) + " " + name).strip()
                + parameters
                + clause(" throws ", member.getGenericExceptionTypes());
    }

    private String clause(String keyword, Type[] types) {
        return types.length == 0 ? "" : Stream.of(types).map(names::of).collect(Collectors.joining(", ", keyword, ""));
    }

    private boolean isCanonical(Constructor<?> constructor) {
        return type.isRecord()
                && List.of(constructor.getParameterTypes())
                        .equals(Stream.of(type.getRecordComponents())
                                .map(RecordComponent::getType)
                                .toList());
    }

    private boolean isGenerated(Method method) {
        if (type.isRecord()) {
            return (Modifier.isFinal(method.getModifiers()) && method.getName().matches("toString|hashCode|equals"))
                    || Stream.of(type.getRecordComponents())
                            .anyMatch(component -> component.getAccessor().equals(method));
        }
        return type.isEnum()
                && (method.getName() + List.of(method.getParameterTypes()))
                        .matches("values\\[]|valueOf\\[class java.lang.String]");
    }

    /** Reflection promises no order. */
    private List<String> declarationOrder() {
        ClassNode node = new ClassNode();
        new ClassReader(Objects.requireNonNull(model.get(type.getName()))).accept(node, ClassReader.SKIP_CODE);
        return Stream.concat(
                        node.fields.stream().map(field -> field.name),
                        node.methods.stream().map(method -> method.name + method.desc))
                .toList();
    }

    private static String keyOf(Member member) {
        if (member instanceof Constructor<?> constructor) {
            return "<init>" + org.objectweb.asm.Type.getConstructorDescriptor(constructor);
        }
        return member.getName()
                + (member instanceof Method method ? org.objectweb.asm.Type.getMethodDescriptor(method) : "");
    }

    private static List<Parameter> parametersOf(Executable member) {
        return Stream.of(member.getParameters())
                .filter(each -> !each.isImplicit() && !each.isSynthetic())
                .toList();
    }

    private static boolean isShown(Member member) {
        return !member.isSynthetic() && !Modifier.isPrivate(member.getModifiers());
    }

    private static String block(String statement) {
        return statement.isEmpty() ? " {}\n" : " {\n    " + statement + "\n}\n";
    }

    private static String modifiers(int flags) {
        return flags == 0 ? "" : Modifier.toString(flags) + " ";
    }

    private static String nothing(Class<?> type) {
        return type == boolean.class ? "false" : type.isPrimitive() ? "0" : "null";
    }
}
