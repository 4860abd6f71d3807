package bitgrade.harness.engine.differential.plain;

import bitgrade.harness.engine.differential.execution.CurrentSolution;
import bitgrade.harness.support.classfile.ClassFiles;
import bitgrade.worker.codec.DeclaredTypes;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.ClassNode;

/** Writes the class files of a {@link Facade}. They hold signatures and names, and none of the reference's code. */
final class FacadeWriter {
    private static final String OBJECT = "java/lang/Object";
    private static final int INTERFACE = Opcodes.ACC_PUBLIC | Opcodes.ACC_INTERFACE | Opcodes.ACC_ABSTRACT;
    private static final int STATIC = Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC;
    private static final Method ENUM_CONSTRUCTOR = Method.getMethod("void <init>(String, int)");

    private final Facade facade;
    private final ClassWriter holder = new ClassWriter(0);
    private final Map<String, ClassWriter> writers = new TreeMap<>();

    FacadeWriter(Facade facade) {
        this.facade = facade;
    }

    /** The class of static methods through which checks construct objects and call static members. */
    String staticCalls() {
        return facade.holder() + "_Calls";
    }

    /** By their paths in a jar. */
    Map<String, byte[]> files() {
        holder.visit(Opcodes.V17, INTERFACE, facade.holder(), null, OBJECT, null);
        writers.put(facade.holder(), holder);
        facade.signatures().forEach(this::writeInterface);
        for (Class<?> type : facade.copies()) {
            if (type.isEnum()) {
                writeEnum(type);
            } else {
                begin(type, Opcodes.ACC_PUBLIC, null, facade.nameOf(type.getSuperclass()));
            }
        }
        writeStaticCalls();
        Map<String, byte[]> files = new TreeMap<>();
        writers.forEach((name, writer) -> files.put(name + ".class", writer.toByteArray()));
        return files;
    }

    String descriptorOf(Facade.Signature signature) {
        return describe(signature, type -> written(DeclaredTypes.raw(type)));
    }

    private void writeInterface(Class<?> type, List<Facade.Signature> signatures) {
        String[] parents = Iterable.class.isAssignableFrom(type)
                        && signatures.stream()
                                .anyMatch(each -> each.member().name().equals("iterator"))
                ? new String[] {"java/lang/Iterable"}
                : new String[0];
        // Checks may name the type with arguments, so it needs as many variables.
        String variables = Stream.of(type.getTypeParameters())
                .map(variable -> variable.getName() + ":L" + OBJECT + ";")
                .collect(Collectors.joining());
        String generic = variables.isEmpty()
                ? null
                : "<" + variables + ">L" + OBJECT + ";" + (parents.length == 0 ? "" : "L" + parents[0] + ";");
        ClassWriter writer = begin(type, INTERFACE, generic, OBJECT, parents);
        for (Facade.Signature signature : distinct(signatures)) {
            writer.visitMethod(
                    Opcodes.ACC_PUBLIC | Opcodes.ACC_ABSTRACT,
                    signature.member().methodName(),
                    descriptorOf(signature),
                    describe(signature, this::written),
                    signature.thrown().stream().map(facade::nameOf).toArray(String[]::new));
        }
    }

    private void writeEnum(Class<?> type) {
        ClassWriter writer =
                begin(type, Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL | Opcodes.ACC_ENUM, null, "java/lang/Enum");
        Type self = Type.getObjectType(facade.nameOf(type));
        GeneratorAdapter constructor = new GeneratorAdapter(Opcodes.ACC_PRIVATE, ENUM_CONSTRUCTOR, null, null, writer);
        constructor.loadThis();
        constructor.loadArgs();
        constructor.invokeConstructor(Type.getType(Enum.class), ENUM_CONSTRUCTOR);
        end(constructor);
        ClassNode original = new ClassNode();
        new ClassReader(ClassFiles.of(type)).accept(original, ClassReader.SKIP_CODE);
        List<String> names = original.fields.stream()
                .filter(field -> (field.access & Opcodes.ACC_ENUM) != 0)
                .map(field -> field.name)
                .toList();
        GeneratorAdapter start =
                new GeneratorAdapter(Opcodes.ACC_STATIC, Method.getMethod("void <clinit>()"), null, null, writer);
        GeneratorAdapter values =
                new GeneratorAdapter(STATIC, new Method("values", "()[" + self.getDescriptor()), null, null, writer);
        values.push(names.size());
        values.newArray(self);
        for (int i = 0; i < names.size(); i++) {
            writer.visitField(
                    STATIC | Opcodes.ACC_FINAL | Opcodes.ACC_ENUM, names.get(i), self.getDescriptor(), null, null);
            start.newInstance(self);
            start.dup();
            start.push(names.get(i));
            start.push(i);
            start.invokeConstructor(self, ENUM_CONSTRUCTOR);
            start.putStatic(self, names.get(i), self);
            values.dup();
            values.push(i);
            values.getStatic(self, names.get(i), self);
            values.arrayStore(self);
        }
        end(start);
        end(values);
    }

    private void writeStaticCalls() {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        writer.visit(Opcodes.V17, Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL, staticCalls(), null, OBJECT, null);
        writers.put(staticCalls(), writer);
        Type api = Type.getObjectType(facade.nameOf(facade.subject()));
        for (Facade.Signature signature :
                distinct(Objects.requireNonNull(facade.signatures().get(facade.subject())))) {
            if (!signature.member().needsReceiver()) {
                Method method = new Method(signature.member().methodName(), descriptorOf(signature));
                GeneratorAdapter code = new GeneratorAdapter(STATIC, method, null, null, writer);
                code.invokeStatic(Type.getType(CurrentSolution.class), Method.getMethod("Object get()"));
                code.checkCast(api);
                code.loadArgs();
                code.invokeInterface(api, method);
                end(code);
            }
        }
    }

    private ClassWriter begin(
            Class<?> type, int access, @Nullable String generic, String parent, String... interfaces) {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        writer.visit(Opcodes.V17, access, facade.nameOf(type), generic, parent, interfaces);
        for (ClassWriter each : List.of(holder, writer)) {
            each.visitInnerClass(
                    facade.nameOf(type), facade.holder(), type.getSimpleName(), access | Opcodes.ACC_STATIC);
        }
        writers.put(facade.nameOf(type), writer);
        return writer;
    }

    /** Overloads for a class and for its supertype become one. */
    private Collection<Facade.Signature> distinct(List<Facade.Signature> signatures) {
        Map<String, Facade.Signature> byDescriptor = new LinkedHashMap<>();
        signatures.forEach(each -> byDescriptor.putIfAbsent(
                each.member().methodName() + descriptorOf(each).replaceFirst("\\).*", ""), each));
        return byDescriptor.values();
    }

    private static void end(GeneratorAdapter code) {
        code.returnValue();
        code.endMethod();
    }

    private static String describe(Facade.Signature signature, Function<java.lang.reflect.Type, String> types) {
        return signature.parameters().stream().map(types).collect(Collectors.joining("", "(", ")"))
                + types.apply(signature.result());
    }

    /** Type variables are erased, and only the JDK's containers keep their arguments. */
    private String written(java.lang.reflect.Type type) {
        Class<?> raw = DeclaredTypes.raw(type);
        if (raw.isArray()) {
            return "[" + written(DeclaredTypes.argument(type, 0));
        }
        if (raw.isPrimitive()) {
            return Type.getDescriptor(raw);
        }
        boolean container = !(type instanceof Class)
                && DeclaredTypes.isOfJdk(raw)
                && !DeclaredTypes.isOpen(raw)
                && raw.getTypeParameters().length > 0;
        return "L" + facade.nameOf(raw)
                + (!container
                        ? ""
                        : IntStream.range(0, raw.getTypeParameters().length)
                                .mapToObj(index -> written(DeclaredTypes.argument(type, index)))
                                .collect(Collectors.joining("", "<", ">")))
                + ";";
    }
}
