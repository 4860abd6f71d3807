package bitgrade.harness.sandbox.instrument;

import bitgrade.harness.sandbox.instrument.jdk.AllowList;
import bitgrade.harness.sandbox.instrument.jdk.MemberResolver;
import bitgrade.worker.runtime.Permits;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Puts each use of files behind a permit, and keeps the places that it opens inside the scratch folder. */
final class FileCalls {
    private static final String FILE = "java/io/File";
    private static final Set<String> PLACES = Set.of(FILE, "java/nio/file/Path");

    /** The methods of {@code File} that only work on its name. */
    private static final Set<String> ON_THE_NAME = Set.of(
            "<init>",
            "getName",
            "getParent",
            "getParentFile",
            "getPath",
            "isAbsolute",
            "getAbsolutePath",
            "getAbsoluteFile",
            "toURI",
            "toPath",
            "toString",
            "equals",
            "hashCode",
            "compareTo");

    private final MethodNode method;
    private final MemberResolver hierarchy;

    FileCalls(MethodNode method, MemberResolver hierarchy) {
        this.method = method;
        this.hierarchy = hierarchy;
    }

    /** Returns whether the instruction is a use of files. */
    boolean confine(AbstractInsnNode instruction) {
        if (instruction instanceof TypeInsnNode type && type.getOpcode() == Opcodes.NEW) {
            return isForFiles(type.desc, "<init>", "()V");
        }
        if (instruction instanceof FieldInsnNode field) {
            return isForFiles(field.owner, field.name, field.desc);
        }
        if (!(instruction instanceof MethodInsnNode call) || !isForFiles(call.owner, call.name, call.desc)) {
            return false;
        }
        List<Class<?>> declarers = hierarchy.jdkDeclarers(call.owner, call.name, call.desc);
        boolean onAFile = declarers.contains(File.class);
        if (!declarers.contains(Path.class) && !(onAFile && ON_THE_NAME.contains(call.name))) {
            method.instructions.insertBefore(call, requirePermit(call));
            method.instructions.insertBefore(
                    call, confineOperands(call, onAFile && call.getOpcode() != Opcodes.INVOKESTATIC));
        }
        return true;
    }

    private boolean isForFiles(String owner, String name, String descriptor) {
        List<Class<?>> declarers = hierarchy.jdkDeclarers(owner, name, descriptor);
        boolean takesAPlace = PLACES.stream()
                .anyMatch(place ->
                        descriptor.substring(0, descriptor.indexOf(')') + 1).contains("L" + place + ";"));
        boolean ordinary = declarers.stream().allMatch(type -> AllowList.STANDARD.allows(type, name, descriptor));
        return ordinary
                ? takesAPlace && !declarers.isEmpty()
                : declarers.stream()
                        .allMatch(type -> AllowList.FILES.allows(type, name, descriptor)
                                || AllowList.STANDARD.allows(type, name, descriptor));
    }

    private static InsnList requirePermit(MethodInsnNode call) {
        return RuntimeCalls.list(
                new LdcInsnNode(AllowListGuard.nameOf(call.owner, call.name)),
                RuntimeCalls.call(Permits.class, "requireFiles"));
    }

    /** The arguments are parked in locals past the method's own, which are dead at every frame. */
    private InsnList confineOperands(MethodInsnNode call, boolean receiverToo) {
        Type[] types = Type.getArgumentTypes(call.desc);
        InsnList code = new InsnList();
        for (int i = types.length - 1; i >= 0; i--) {
            code.add(new VarInsnNode(types[i].getOpcode(Opcodes.ISTORE), method.maxLocals + 2 * i));
        }
        if (receiverToo) {
            code.add(confined(FILE));
        }
        for (int i = 0; i < types.length; i++) {
            code.add(new VarInsnNode(types[i].getOpcode(Opcodes.ILOAD), method.maxLocals + 2 * i));
            String type = types[i].getInternalName();
            if (PLACES.contains(type) || (i == 0 && call.name.equals("<init>") && type.equals("java/lang/String"))) {
                code.add(confined(type));
            }
        }
        return code;
    }

    private static InsnList confined(String type) {
        return RuntimeCalls.list(
                RuntimeCalls.call(Permits.class, "confine"), new TypeInsnNode(Opcodes.CHECKCAST, type));
    }
}
