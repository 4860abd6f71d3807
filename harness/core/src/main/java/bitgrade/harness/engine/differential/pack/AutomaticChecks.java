package bitgrade.harness.engine.differential.pack;

import bitgrade.authoring.Automatic;
import bitgrade.authoring.Property;
import bitgrade.authoring.Trial;
import bitgrade.authoring.content.Types;
import bitgrade.harness.engine.differential.exercise.Members;
import bitgrade.worker.wire.FacadeMember;
import bitgrade.worker.wire.Operations;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;

/** Writes the class of checks that an author left out. It only calls {@link Automatic}, and ships like any other. */
final class AutomaticChecks {
    private static final Type TRIAL = Type.getType(Trial.class);
    private static final Type CLASS = Type.getType(Class.class);
    private static final Type OBJECT = Type.getType(Object.class);
    private static final Method CONSTRUCTOR = Method.getMethod("void <init>()");
    private static final Method SEQUENCES = new Method("sequences", Type.VOID_TYPE, new Type[] {TRIAL, CLASS});
    private static final Method METHOD =
            new Method("method", Type.VOID_TYPE, new Type[] {TRIAL, CLASS, Type.getType(String.class)});

    private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    private final Type api;

    private AutomaticChecks(Class<?> api) {
        this.api = Type.getType(api);
    }

    static Class<?> define(Class<?> api, Class<?> reference, PackClassLoader loader) {
        String name = api.getName() + "_AutomaticChecks";
        AutomaticChecks checks = new AutomaticChecks(api);
        checks.begin(name);
        boolean plain = FacadeMember.isFacade(api);
        boolean sequences =
                plain ? Members.needSequences(api, reference) : Types.hasState(reference) || Types.returnsObjects(api);
        if (plain || !sequences) {
            for (String member : Members.byName(api, new Operations(api)).keySet()) {
                GeneratorAdapter code = checks.check(member);
                code.push(member);
                end(code, METHOD);
            }
        }
        if (sequences) {
            end(checks.check("sequencesOfCalls"), SEQUENCES);
        }
        return loader.add(name, checks.writer.toByteArray());
    }

    private void begin(String name) {
        writer.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, name.replace('.', '/'), null, OBJECT.getInternalName(), null);
        GeneratorAdapter code = new GeneratorAdapter(Opcodes.ACC_PUBLIC, CONSTRUCTOR, null, null, writer);
        code.loadThis();
        code.invokeConstructor(OBJECT, CONSTRUCTOR);
        code.returnValue();
        code.endMethod();
    }

    /** Starts a check, up to the point where the trial and the interface are on the stack. */
    private GeneratorAdapter check(String name) {
        String signature = "(L" + TRIAL.getInternalName() + "<" + api.getDescriptor() + ">;)V";
        Method method = new Method(name, Type.VOID_TYPE, new Type[] {TRIAL});
        GeneratorAdapter code = new GeneratorAdapter(Opcodes.ACC_PUBLIC, method, signature, null, writer);
        code.visitAnnotation(Type.getDescriptor(Property.class), true).visitEnd();
        code.loadArg(0);
        code.push(api);
        return code;
    }

    private static void end(GeneratorAdapter code, Method automatic) {
        code.invokeStatic(Type.getType(Automatic.class), automatic);
        code.returnValue();
        code.endMethod();
    }
}
