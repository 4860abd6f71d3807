package bitgrade.harness.sandbox.instrument;

import bitgrade.worker.runtime.Probes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Gives classes the {@link Probes} that tell which lines they run, what they compare, and when they overflow. */
public final class ProbeInserter {
    private static final Map<Integer, String> ARITHMETIC = Map.of(
            Opcodes.IADD,
            "addInts",
            Opcodes.ISUB,
            "subtractInts",
            Opcodes.IMUL,
            "multiplyInts",
            Opcodes.LADD,
            "addLongs",
            Opcodes.LSUB,
            "subtractLongs",
            Opcodes.LMUL,
            "multiplyLongs",
            Opcodes.L2I,
            "longToInt",
            Opcodes.D2I,
            "doubleToInt",
            Opcodes.D2L,
            "doubleToLong");

    /** The place of a probe in the source. */
    public record Site(String file, int line, boolean startsLine) {
        public String place() {
            return file + ":" + line;
        }
    }

    private final List<Site> sites = new ArrayList<>();
    private final Predicate<String> isException;

    /** Exceptions are asked for by their binary names. */
    public ProbeInserter(Predicate<String> isException) {
        this.isException = isException;
    }

    /** Of all the classes so far, by their numbers. */
    public List<Site> sites() {
        return sites;
    }

    /** A class that would grow too large stays as it is. */
    public byte[] insert(byte[] file) {
        ClassNode node = ClassParser.whole(file);
        int sitesBefore = sites.size();
        for (MethodNode method : node.methods) {
            insert(method, Objects.requireNonNullElse(node.sourceFile, node.name));
        }
        try {
            ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
            node.accept(writer);
            return writer.toByteArray();
        } catch (MethodTooLargeException tooLarge) {
            sites.subList(sitesBefore, sites.size()).clear();
            return file;
        }
    }

    private void insert(MethodNode method, String file) {
        InsnList code = method.instructions;
        int line = 0;
        boolean lineBegins = false;
        for (AbstractInsnNode instruction : code.toArray()) {
            if (instruction instanceof LineNumberNode number) {
                line = number.line;
                lineBegins = true;
            }
            if (instruction.getOpcode() < 0) {
                continue;
            }
            if (lineBegins) {
                InsnList probe = RuntimeCalls.list(site(new Site(file, line, true)), probe("line"));
                // Frames know an object under construction by the label at its NEW.
                if (instruction.getOpcode() == Opcodes.NEW) {
                    code.insert(instruction, probe);
                } else {
                    code.insertBefore(instruction, probe);
                }
                lineBegins = false;
            }
            String made = exceptionMadeBy(instruction);
            String arithmetic = method.name.equals("hashCode") ? null : ARITHMETIC.get(instruction.getOpcode());
            if (made != null) {
                code.insert(instruction, RuntimeCalls.list(new LdcInsnNode(made), probe("madeException")));
            } else if (arithmetic != null) {
                code.set(instruction, probe(arithmetic));
            } else {
                watchComparison(code, instruction, new Site(file, line, false));
            }
        }
    }

    private void watchComparison(InsnList code, AbstractInsnNode instruction, Site site) {
        int opcode = instruction.getOpcode();
        if (opcode == Opcodes.LCMP) {
            code.insertBefore(instruction, site(site));
            code.set(instruction, probe("longs"));
        } else if (opcode >= Opcodes.FCMPL && opcode <= Opcodes.DCMPG) {
            int unordered = opcode == Opcodes.FCMPL || opcode == Opcodes.DCMPL ? -1 : 1;
            code.insertBefore(instruction, RuntimeCalls.list(RuntimeCalls.constant(unordered), site(site)));
            code.set(instruction, probe(opcode <= Opcodes.FCMPG ? "floats" : "doubles"));
        } else if (opcode >= Opcodes.IFEQ && opcode <= Opcodes.IFLE) {
            code.insertBefore(
                    instruction,
                    RuntimeCalls.list(
                            new InsnNode(Opcodes.DUP), new InsnNode(Opcodes.ICONST_0), site(site), probe("ints")));
        } else if (opcode >= Opcodes.IF_ICMPEQ && opcode <= Opcodes.IF_ACMPNE) {
            code.insertBefore(
                    instruction,
                    RuntimeCalls.list(
                            new InsnNode(Opcodes.DUP2),
                            site(site),
                            probe(opcode <= Opcodes.IF_ICMPLE ? "ints" : "references")));
        } else if (opcode == Opcodes.IFNULL || opcode == Opcodes.IFNONNULL) {
            code.insertBefore(
                    instruction,
                    RuntimeCalls.list(
                            new InsnNode(Opcodes.DUP),
                            new InsnNode(Opcodes.ACONST_NULL),
                            site(site),
                            probe("references")));
        }
    }

    private @Nullable String exceptionMadeBy(AbstractInsnNode instruction) {
        return classMadeBy(instruction).filter(isException).orElse(null);
    }

    /** The binary name of the class whose constructor an instruction calls or refers to. */
    public static Optional<String> classMadeBy(AbstractInsnNode instruction) {
        if (instruction instanceof InvokeDynamicInsnNode dynamic
                && dynamic.bsmArgs.length > 1
                && dynamic.bsmArgs[1] instanceof Handle handle
                && handle.getTag() == Opcodes.H_NEWINVOKESPECIAL) {
            return Optional.of(handle.getOwner().replace('/', '.'));
        }
        return instruction instanceof MethodInsnNode call && call.name.equals("<init>")
                ? Optional.of(call.owner.replace('/', '.'))
                : Optional.empty();
    }

    private AbstractInsnNode site(Site site) {
        sites.add(site);
        return RuntimeCalls.constant(sites.size() - 1);
    }

    private static MethodInsnNode probe(String name) {
        return RuntimeCalls.call(Probes.class, name);
    }
}
