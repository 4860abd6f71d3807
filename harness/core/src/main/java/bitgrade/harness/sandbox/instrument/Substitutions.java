package bitgrade.harness.sandbox.instrument;

import bitgrade.worker.runtime.LoggingSetUp;
import bitgrade.worker.runtime.Substitutes;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** Leads calls for the time, for sleep and for unseeded chance to the worker's {@link Substitutes}. */
final class Substitutions {
    private static final Set<String> REPLACED = Set.of(
            "java/lang/System.nanoTime()J",
            "java/lang/System.currentTimeMillis()J",
            "java/lang/Thread.sleep(J)V",
            "java/util/concurrent/TimeUnit.sleep(J)V",
            "java/lang/Math.random()D",
            "java/lang/StrictMath.random()D",
            "java/util/Collections.shuffle(Ljava/util/List;)V");
    private static final Set<String> SEEDED =
            Set.of("java/util/Random.<init>()V", "java/util/SplittableRandom.<init>()V");

    private static final Map<String, String> SEQUENTIAL = Map.of(
            "parallelStream", "stream", "parallel", "sequential", "parallelSort", "sort", "parallelSetAll", "setAll");

    private static final Set<String> LOGGING = Set.of(
            "java/util/logging/Logger.addHandler(Ljava/util/logging/Handler;)V",
            "java/lang/System.setProperty(Ljava/lang/String;Ljava/lang/String;)Ljava/lang/String;");

    /** These have no stand-in. */
    private static final Pattern UNSEEDED = Pattern.compile(
            "java/util/(concurrent/ThreadLocalRandom\\.current|UUID\\.randomUUID|random/RandomGenerator\\.(getDefault|of)|Date\\.<init>\\(\\)).*"
                    + "|java/security/SecureRandom\\.<init>.*|java/time/\\w+\\.now.*");

    private Substitutions() {}

    /** Returns whether the call was one of those. */
    static boolean apply(InsnList code, MethodInsnNode call) {
        String member = call.owner + "." + call.name + call.desc;
        if (UNSEEDED.matcher(member).matches()) {
            code.insertBefore(call, RuntimeCalls.call(Substitutes.class, "noteChance"));
        }
        if (member.matches("java/util/(Set|Map)\\.(of|copyOf|ofEntries)\\(.*")) {
            code.insert(
                    call,
                    RuntimeCalls.list(
                            RuntimeCalls.call(Substitutes.class, "inAnyOrder"),
                            new TypeInsnNode(Opcodes.CHECKCAST, call.owner)));
        }
        keepOnOneThread(code, call);
        if (SEEDED.contains(member)) {
            code.insertBefore(call, RuntimeCalls.call(Substitutes.class, "seed"));
            call.desc = "(J)V";
            return true;
        }
        if (REPLACED.contains(member)) {
            String receiver = call.getOpcode() == Opcodes.INVOKESTATIC ? "" : "L" + call.owner + ";";
            String descriptor = "(" + receiver + call.desc.substring(1);
            code.set(
                    call,
                    new MethodInsnNode(
                            Opcodes.INVOKESTATIC,
                            Type.getInternalName(Substitutes.class),
                            call.name,
                            descriptor,
                            false));
            return true;
        }
        return false;
    }

    /** For a solution alone. Returns whether the call sets up logging. */
    static boolean applyToLogging(InsnList code, MethodInsnNode call) {
        boolean known = LOGGING.contains(call.owner + "." + call.name + call.desc);
        if (known) {
            code.set(call, RuntimeCalls.call(LoggingSetUp.class, call.name));
        }
        return known;
    }

    /** Steps are counted on one thread, and the JDK may give its pool others whatever it is told. */
    private static void keepOnOneThread(InsnList code, MethodInsnNode call) {
        if (call.owner.equals("java/util/stream/StreamSupport") && call.desc.contains("Z)")) {
            code.insertBefore(call, RuntimeCalls.list(new InsnNode(Opcodes.POP), new InsnNode(Opcodes.ICONST_0)));
        } else if (call.owner.startsWith("java/util/")) {
            call.name = SEQUENTIAL.getOrDefault(call.name, call.name);
        }
    }
}
