package bitgrade.harness.sandbox.instrument;

import bitgrade.harness.sandbox.instrument.jdk.MemberResolver;
import bitgrade.harness.support.classfile.ClassFiles;
import bitgrade.worker.CallRunner;
import bitgrade.worker.wire.InstrumentedCode;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

/** Makes the code that a worker runs. A class that cannot be rewritten is left out, so it never runs unguarded. */
public final class Instrumenter {
    private static final int MAX_LONG_METHODS = 16;

    private final MemberResolver apiHierarchy = new MemberResolver();
    private final Map<String, byte[]> api = new TreeMap<>();
    private final Set<String> statefulApi = new HashSet<>();
    private final Set<String> restricted;
    private boolean testsSeeIdentity;
    private boolean observed;

    /** The api counts steps too, since hashing a tree of records walks all of it. */
    public Instrumenter(Map<String, byte[]> apiClasses, Set<String> barredBySomeExercise) {
        restricted = barredBySomeExercise;
        addToApi(apiClasses, name -> Confinement.NONE);
    }

    private Instrumenter(Instrumenter base) {
        restricted = base.restricted;
        apiHierarchy.addAll(base.apiHierarchy);
        api.putAll(base.api);
        statefulApi.addAll(base.statefulApi);
    }

    /** One whose api also has these classes, each confined as is said for its name. They may call the solution's. */
    public Instrumenter with(
            Map<String, byte[]> classes, Function<String, Confinement> confinements, Map<String, byte[]> solution) {
        Instrumenter wider = new Instrumenter(this);
        solution.forEach((name, file) -> outline(name, file).ifPresent(wider.apiHierarchy::add));
        wider.addToApi(classes, confinements);
        wider.testsSeeIdentity = !solution.isEmpty() && seesIdentity(classes);
        return wider;
    }

    /** One for a solution that has the hooks of diagnosis, and so earns no points. */
    public Instrumenter forDiagnosis() {
        Instrumenter other = new Instrumenter(this);
        other.testsSeeIdentity = testsSeeIdentity;
        other.observed = true;
        return other;
    }

    /** If {@code guarded}, the classes keep to the allow-list. */
    public InstrumentedCode instrument(Map<String, byte[]> classes, boolean guarded) {
        return instrument(classes, guarded ? Confinement.SOLUTION : Confinement.NONE);
    }

    public InstrumentedCode instrument(Map<String, byte[]> classes, Confinement confinement) {
        MemberResolver hierarchy = new MemberResolver();
        hierarchy.addAll(apiHierarchy);
        Set<String> stateful = new HashSet<>(statefulApi);
        return new InstrumentedCode(
                api,
                rewrite(classes, name -> confinement, this::isReserved, hierarchy, stateful),
                stateful,
                testsSeeIdentity || seesIdentity(classes));
    }

    /** What a worker loads again each time that it forgets all state. */
    public static long bytesToReload(Map<String, byte[]> classes) {
        boolean stateful = classes.entrySet().stream()
                .anyMatch(file -> outline(file.getKey(), file.getValue())
                        .filter(Instrumenter::hasStaticState)
                        .isPresent());
        return stateful
                ? classes.values().stream().mapToLong(file -> file.length).sum()
                : 0;
    }

    private static boolean seesIdentity(Map<String, byte[]> classes) {
        try {
            return classes.values().stream().map(ClassParser::whole).anyMatch(IdentityHashes::mayShowIn);
        } catch (RuntimeException | StackOverflowError malformed) {
            return true;
        }
    }

    private void addToApi(Map<String, byte[]> classes, Function<String, Confinement> confinements) {
        api.putAll(rewrite(classes, confinements, name -> false, apiHierarchy, statefulApi));
    }

    /** Also adds the classes to the hierarchy, and those with static state to the set. */
    private Map<String, byte[]> rewrite(
            Map<String, byte[]> classes,
            Function<String, Confinement> confinements,
            Predicate<String> refused,
            MemberResolver hierarchy,
            Set<String> stateful) {
        Map<String, byte[]> files = new TreeMap<>();
        classes.forEach((name, file) -> outline(name, file)
                .filter(node -> !refused.test(name))
                .ifPresent(node -> {
                    hierarchy.add(node);
                    files.put(name, file);
                    if (hasStaticState(node)) {
                        stateful.add(name);
                    }
                }));
        files.replaceAll((name, file) -> {
            Confinement confinement = confinements.apply(name);
            return rewrite(
                    new ClassRewriter(
                            hierarchy,
                            confinement,
                            confinement == Confinement.SOLUTION ? restricted : Set.of(),
                            observed),
                    file);
        });
        return files;
    }

    /** Empty for a file that is not to be loaded under this name. */
    private static Optional<ClassNode> outline(String name, byte[] file) {
        try {
            return Optional.of(ClassParser.outline(file)).filter(node -> node.name.equals(name.replace('.', '/')));
        } catch (RuntimeException | StackOverflowError malformed) {
            return Optional.empty();
        }
    }

    /** Empty if the class cannot be rewritten: loading it then fails the calls that need it. */
    private static byte[] rewrite(ClassRewriter rewriter, byte[] file) {
        Set<String> uncharged = new HashSet<>();
        while (true) {
            try {
                return rewriter.rewrite(ClassParser.whole(file), uncharged);
            } catch (MethodTooLargeException tooLarge) {
                if (!uncharged.add(tooLarge.getMethodName() + tooLarge.getDescriptor())
                        || uncharged.size() > MAX_LONG_METHODS) {
                    return new byte[0];
                }
            } catch (RuntimeException | StackOverflowError malformed) {
                return new byte[0];
            }
        }
    }

    /** A class of such a name could pass for trusted code while the JVM links to the real one. */
    private boolean isReserved(String name) {
        return api.containsKey(name)
                || ClassFiles.inJdkPackage(name)
                || name.startsWith(CallRunner.class.getPackageName() + ".");
    }

    private static boolean hasStaticState(ClassNode node) {
        return node.methods.stream().anyMatch(method -> method.name.equals("<clinit>"))
                || node.fields.stream()
                        .anyMatch(field ->
                                (field.access & (Opcodes.ACC_STATIC | Opcodes.ACC_FINAL)) == Opcodes.ACC_STATIC);
    }
}
