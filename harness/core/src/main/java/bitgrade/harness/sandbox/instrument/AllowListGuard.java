package bitgrade.harness.sandbox.instrument;

import bitgrade.harness.sandbox.instrument.jdk.AllowList;
import bitgrade.harness.sandbox.instrument.jdk.MemberResolver;
import bitgrade.worker.CallRunner;
import bitgrade.worker.runtime.NotCompiled;
import bitgrade.worker.runtime.observe.Hooks;
import bitgrade.worker.runtime.observe.Traps;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** Tells which instructions the allow-list bars. Each is preceded by a stop, so it costs nothing until it is reached. */
final class AllowListGuard {
    private static final String WORKER = CallRunner.class.getPackageName().replace('.', '/') + "/";

    /** What javac links lambdas, concatenation, records and pattern switches with. */
    private static final Set<String> BOOTSTRAPS = Set.of(
            "java.lang.invoke.LambdaMetafactory.metafactory",
            "java.lang.invoke.LambdaMetafactory.altMetafactory",
            "java.lang.invoke.StringConcatFactory.makeConcat",
            "java.lang.invoke.StringConcatFactory.makeConcatWithConstants",
            "java.lang.runtime.ObjectMethods.bootstrap",
            "java.lang.runtime.SwitchBootstraps.typeSwitch",
            "java.lang.runtime.SwitchBootstraps.enumSwitch");

    /** What javac makes the labels of a pattern switch with. */
    private static final Set<String> CONSTANT_MAKERS = Set.of(
            "java.lang.invoke.ConstantBootstraps.invoke",
            "java.lang.invoke.ConstantBootstraps.primitiveClass",
            "java.lang.constant.ClassDesc.of",
            "java.lang.Enum$EnumDesc.of");

    private static final Set<String> HOOKS =
            Set.of(Type.getInternalName(Hooks.class), Type.getInternalName(Traps.class));

    private final MemberResolver hierarchy;
    private final boolean observed;

    /** Observed code may call the hooks of diagnosis. */
    AllowListGuard(MemberResolver hierarchy, boolean observed) {
        this.observed = observed;
        this.hierarchy = hierarchy;
    }

    /** The name of the barred thing that an instruction uses, if any. */
    Optional<String> barredBy(AbstractInsnNode instruction) {
        if (instruction instanceof MethodInsnNode call) {
            return observed && HOOKS.contains(call.owner)
                    ? Optional.empty()
                    : barredMember(call.owner, call.name, call.desc);
        }
        if (instruction instanceof FieldInsnNode field) {
            return barredMember(field.owner, field.name, field.desc);
        }
        if (instruction instanceof TypeInsnNode type && type.getOpcode() == Opcodes.NEW) {
            // NEW runs the class's static initializer before any constructor is called.
            return barredMember(type.desc, "<init>", "()V");
        }
        if (instruction instanceof InvokeDynamicInsnNode dynamic) {
            return BOOTSTRAPS.contains(nameOf(dynamic.bsm))
                    ? firstBarred(Stream.of(dynamic.bsmArgs))
                    : Optional.of(nameOf(dynamic.bsm));
        }
        if (instruction instanceof LdcInsnNode constant) {
            return barredConstant(constant.cst);
        }
        // A subroutine of old could loop without a backward jump.
        return instruction.getOpcode() == Opcodes.JSR ? Optional.of("jsr") : Optional.empty();
    }

    /** Whether a handle leads to code that is instrumented itself. */
    boolean staysInside(Handle handle) {
        return !handle.getOwner().startsWith(WORKER)
                && hierarchy
                        .jdkDeclarers(handle.getOwner(), handle.getName(), handle.getDesc())
                        .isEmpty();
    }

    private Optional<String> barredMember(String owner, String name, String descriptor) {
        if (owner.equals(Type.getInternalName(NotCompiled.class)) && name.equals("<init>")) {
            return Optional.empty();
        }
        if (owner.startsWith(WORKER)) {
            return Optional.of(nameOf(owner, name));
        }
        List<Class<?>> declarers = hierarchy.jdkDeclarers(owner, name, descriptor);
        return declarers.stream()
                .filter(declarer -> !AllowList.STANDARD.allows(declarer, name, descriptor))
                .map(declarer -> nameOf(Type.getInternalName(declarer), name))
                .findFirst();
    }

    private Optional<String> barredConstant(Object constant) {
        if (constant instanceof Handle handle) {
            return staysInside(handle) || CONSTANT_MAKERS.contains(nameOf(handle))
                    ? Optional.empty()
                    : Optional.of(nameOf(handle));
        }
        if (constant instanceof ConstantDynamic dynamic) {
            return CONSTANT_MAKERS.contains(nameOf(dynamic.getBootstrapMethod()))
                    ? firstBarred(IntStream.range(0, dynamic.getBootstrapMethodArgumentCount())
                            .mapToObj(dynamic::getBootstrapMethodArgument))
                    : Optional.of(nameOf(dynamic.getBootstrapMethod()));
        }
        return Optional.empty();
    }

    private Optional<String> firstBarred(Stream<Object> constants) {
        return constants.flatMap(constant -> barredConstant(constant).stream()).findFirst();
    }

    private static String nameOf(Handle handle) {
        return nameOf(handle.getOwner(), handle.getName());
    }

    static String nameOf(String owner, String member) {
        String type = owner.replace('/', '.');
        return member.equals("<init>") ? "new " + type : type + "." + member;
    }
}
