package bitgrade.harness.engine.mutation;

import java.util.Map;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.pitest.mutationtest.engine.MutationDetails;

/** Spots the mutants that change nothing, such as {@code return true} made to return true. PIT drops them too. */
final class NoOpMutations {
    private NoOpMutations() {}

    static boolean returnsTheSameConstant(MutationDetails details, Map<String, byte[]> classes) {
        if (!details.getMutator().contains("Return")) {
            return false;
        }
        ClassNode owner = new ClassNode();
        new ClassReader(classes.get(details.getClassName().asJavaName())).accept(owner, ClassReader.EXPAND_FRAMES);
        return owner.methods.stream()
                .filter(method -> method.name.equals(details.getMethod())
                        && method.desc.equals(details.getId().getLocation().getMethodDesc()))
                .map(method ->
                        method.instructions.get(details.getInstructionIndex()).getPrevious())
                .anyMatch(before -> isReplacement(before, details.getMutator()));
    }

    private static boolean isReplacement(AbstractInsnNode instruction, String mutator) {
        return switch (instruction.getOpcode()) {
            case Opcodes.ICONST_1 -> mutator.contains("BooleanTrue");
            case Opcodes.ICONST_0, Opcodes.LCONST_0, Opcodes.FCONST_0, Opcodes.DCONST_0 ->
                !mutator.contains("BooleanTrue");
            case Opcodes.ACONST_NULL -> mutator.contains("NullReturn");
            case Opcodes.LDC -> "".equals(((LdcInsnNode) instruction).cst) && mutator.contains("EmptyObject");
            default -> false;
        };
    }
}
