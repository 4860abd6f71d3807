package bitgrade.harness.compile.javac;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Stand-ins for the annotations that IDEs add by themselves. They leave no trace in a class file. */
final class IdeAnnotations {
    private static final List<String> NAMES = List.of(
            "org.jetbrains.annotations.NotNull",
            "org.jetbrains.annotations.Nullable",
            "org.jetbrains.annotations.Contract",
            "org.jetbrains.annotations.Unmodifiable",
            "org.jetbrains.annotations.UnmodifiableView",
            "org.jspecify.annotations.NonNull",
            "org.jspecify.annotations.Nullable",
            "org.jspecify.annotations.NullMarked",
            "org.jspecify.annotations.NullUnmarked",
            "org.eclipse.jdt.annotation.NonNull",
            "org.eclipse.jdt.annotation.Nullable",
            "javax.annotation.Nonnull",
            "javax.annotation.Nullable");
    private static final List<String> TARGETS =
            List.of("TYPE", "TYPE_USE", "FIELD", "METHOD", "CONSTRUCTOR", "PARAMETER", "LOCAL_VARIABLE");
    private static final Map<String, Object> DEFAULTS = Map.of("value", "", "mutates", "", "pure", false);

    private IdeAnnotations() {}

    static Map<String, byte[]> classFiles() {
        Map<String, byte[]> files = new HashMap<>();
        NAMES.forEach(name -> files.put(name, classFile(name)));
        return files;
    }

    private static byte[] classFile(String name) {
        ClassWriter writer = new ClassWriter(0);
        int member = Opcodes.ACC_PUBLIC | Opcodes.ACC_ABSTRACT;
        writer.visit(
                Opcodes.V17,
                member | Opcodes.ACC_INTERFACE | Opcodes.ACC_ANNOTATION,
                name.replace('.', '/'),
                null,
                "java/lang/Object",
                new String[] {"java/lang/annotation/Annotation"});
        AnnotationVisitor retention = writer.visitAnnotation("Ljava/lang/annotation/Retention;", true);
        retention.visitEnum("value", "Ljava/lang/annotation/RetentionPolicy;", "SOURCE");
        retention.visitEnd();
        AnnotationVisitor target = writer.visitAnnotation("Ljava/lang/annotation/Target;", true);
        AnnotationVisitor places = target.visitArray("value");
        TARGETS.forEach(place -> places.visitEnum(null, "Ljava/lang/annotation/ElementType;", place));
        places.visitEnd();
        target.visitEnd();
        DEFAULTS.forEach((element, value) -> {
            Type type = value instanceof String ? Type.getType(String.class) : Type.BOOLEAN_TYPE;
            MethodVisitor method = writer.visitMethod(member, element, Type.getMethodDescriptor(type), null, null);
            AnnotationVisitor fallback = method.visitAnnotationDefault();
            fallback.visit(null, value);
            fallback.visitEnd();
        });
        return writer.toByteArray();
    }
}
