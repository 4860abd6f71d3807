package bitgrade.harness.sandbox.instrument;

import bitgrade.harness.sandbox.instrument.jdk.MemberResolver;
import bitgrade.worker.runtime.Meter;
import bitgrade.worker.runtime.Permits;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Applies the guard, the substitutes, the charges and the step counter to each method of a class. */
final class ClassRewriter {
    private final MemberResolver hierarchy;
    private final AllowListGuard guard;
    private final Confinement confinement;
    private final Set<String> restricted;

    /** The restricted methods are those that some exercise bars; the worker knows which exercise is in hand. */
    ClassRewriter(MemberResolver hierarchy, Confinement confinement, Set<String> restricted, boolean observed) {
        this.hierarchy = hierarchy;
        this.guard = new AllowListGuard(hierarchy, observed);
        this.confinement = confinement;
        this.restricted = restricted;
    }

    /** The methods named as uncharged get no charges for JDK calls, which would make them too long for a class file. */
    byte[] rewrite(ClassNode node, Set<String> uncharged) {
        MethodReferences.expand(node, guard);
        hierarchy.add(node);
        for (MethodNode method : node.methods) {
            if (confinement != Confinement.NONE && (method.access & Opcodes.ACC_NATIVE) != 0) {
                barNative(node, method);
            } else if (method.instructions.size() > 0) {
                rewrite(method, !uncharged.contains(method.name + method.desc));
            }
        }
        if (confinement == Confinement.SUITE_SOLUTION) {
            CheckedEquals.wrap(node);
        }
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        node.accept(writer);
        return writer.toByteArray();
    }

    private void rewrite(MethodNode method, boolean charged) {
        PendingObjects pending = new PendingObjects(method);
        StepCounter counter = new StepCounter(method);
        JdkCharges charges = new JdkCharges(method, hierarchy);
        FileCalls files = new FileCalls(method, hierarchy);
        for (AbstractInsnNode instruction : method.instructions.toArray()) {
            if (instruction instanceof MethodInsnNode call) {
                Finalizers.renameCall(call, hierarchy);
                restrictions(call)
                        .forEach(
                                name -> method.instructions.insertBefore(call, RuntimeCalls.meter("restricted", name)));
                boolean ofSolution = confinement == Confinement.SOLUTION || confinement == Confinement.SUITE_SOLUTION;
                if (Substitutions.apply(method.instructions, call)
                        || (ofSolution && Substitutions.applyToLogging(method.instructions, call))) {
                    continue;
                }
            }
            if (confinement.mayUseFiles() && files.confine(instruction)) {
                continue;
            }
            Optional<String> barred = confinement == Confinement.NONE ? Optional.empty() : guard.barredBy(instruction);
            if (instruction instanceof MethodInsnNode call
                    && call.name.equals("exit")
                    && call.owner.equals("java/lang/System")) {
                method.instructions.insertBefore(call, RuntimeCalls.meter("barred", Meter.EXIT));
            } else if (barred.isPresent()) {
                method.instructions.insertBefore(
                        instruction,
                        confinement == Confinement.COURSE
                                ? RuntimeCalls.list(
                                        new LdcInsnNode(barred.get()), RuntimeCalls.call(Permits.class, "require"))
                                : RuntimeCalls.meter("barred", barred.get()));
            } else if (charged) {
                charges.addTo(instruction);
            }
        }
        counter.insert();
        pending.relabel();
    }

    /** Every name that fits, since one exercise may bar a whole method and another only this overload. */
    private List<String> restrictions(MethodInsnNode call) {
        if (restricted.isEmpty()) {
            return List.of();
        }
        return hierarchy.jdkDeclarers(call.owner, call.name, call.desc).stream()
                .map(declarer -> AllowListGuard.nameOf(Type.getInternalName(declarer), call.name))
                .flatMap(name -> Stream.of(name, name + parameterList(call.desc)))
                .filter(restricted::contains)
                .toList();
    }

    /** Such as {@code (String,int)}. */
    private static String parameterList(String descriptor) {
        return Stream.of(Type.getArgumentTypes(descriptor))
                .map(Type::getClassName)
                .map(name -> name.substring(Math.max(name.lastIndexOf('.'), name.lastIndexOf('$')) + 1))
                .collect(Collectors.joining(",", "(", ")"));
    }

    private static void barNative(ClassNode owner, MethodNode method) {
        method.access &= ~Opcodes.ACC_NATIVE;
        method.instructions = RuntimeCalls.meter("barred", "native " + AllowListGuard.nameOf(owner.name, method.name));
        method.instructions.add(RuntimeCalls.list(new InsnNode(Opcodes.ACONST_NULL), new InsnNode(Opcodes.ATHROW)));
    }
}
