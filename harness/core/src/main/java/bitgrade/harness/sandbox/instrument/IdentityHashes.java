package bitgrade.harness.sandbox.instrument;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * Tells whether a class may see identity hash codes, directly or as the order of a hash table. They count up from a
 * number that a class archive shifts, so a worker for such code goes without one.
 */
final class IdentityHashes {
    private static final String VALUE =
            "Ljava/(lang/(String|Integer|Long|Short|Byte|Character|Boolean|Double|Float)|math/\\w+);";
    private static final String TABLE =
            "Ljava/util/(concurrent/Concurrent)?(Abstract|Hash|WeakHash|IdentityHash)?(Map|Set|Hashtable)";

    private static final Pattern OTHER_KEYS =
            Pattern.compile(TABLE + "(;|<(?!" + VALUE + "|Ljava/util/List<" + VALUE + ">))");

    private static final Pattern CALLS = Pattern.compile(
            "java/lang/System\\.identityHashCode|java/util/(Objects|Arrays)\\.(hash|hashCode|deepHashCode)"
                    + "|java/util/stream/Collectors\\.(to(Concurrent)?Map|toSet|groupingBy\\w*)|(?!java/lang/String\\.).*\\.hashCode");

    private IdentityHashes() {}

    static boolean mayShowIn(ClassNode type) {
        return hasOtherKeys(type.signature, "L" + type.superName + ";")
                || type.fields.stream().anyMatch(field -> hasOtherKeys(field.signature, field.desc))
                || type.methods.stream().anyMatch(IdentityHashes::mayShowIn);
    }

    /** What a {@code hashCode} computes shows only where that is called, or where its class is a key. */
    private static boolean mayShowIn(MethodNode method) {
        List<LocalVariableNode> variables = Objects.requireNonNullElse(method.localVariables, List.of());
        boolean declared = variables.stream().anyMatch(variable -> variable.desc.matches(TABLE + ";"))
                || method.name.endsWith("init>")
                || method.desc.matches(".*" + TABLE + ";");
        for (AbstractInsnNode instruction : method.instructions) {
            if (instruction instanceof MethodInsnNode call
                    && !method.name.equals("hashCode")
                    && CALLS.matcher(call.owner + "." + call.name).matches()) {
                return true;
            }
            if (instruction instanceof TypeInsnNode made && !declared && ("L" + made.desc).matches(TABLE)) {
                return true;
            }
        }
        boolean generated = (method.access & Opcodes.ACC_SYNTHETIC) != 0;
        return (!generated && hasOtherKeys(method.signature, method.desc))
                || variables.stream()
                        .anyMatch(variable -> (!generated || variable.signature != null)
                                && hasOtherKeys(variable.signature, variable.desc));
    }

    private static boolean hasOtherKeys(@Nullable String signature, String descriptor) {
        return OTHER_KEYS
                .matcher(Objects.requireNonNullElse(signature, descriptor))
                .find();
    }
}
