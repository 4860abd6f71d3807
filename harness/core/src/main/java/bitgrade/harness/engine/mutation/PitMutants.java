package bitgrade.harness.engine.mutation;

import bitgrade.harness.support.classfile.BinaryNames;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.pitest.classinfo.ClassName;
import org.pitest.mutationtest.engine.MutationDetails;
import org.pitest.mutationtest.engine.gregor.GregorMutater;
import org.pitest.mutationtest.engine.gregor.MethodInfo;
import org.pitest.mutationtest.engine.gregor.config.Mutator;

/** Makes the mutants of a reference with PIT's default mutators. */
public final class PitMutants {
    /** What the compiler writes for a record or an enum, and so no author can get wrong. */
    private static final Set<String> GENERATED =
            Set.of("toString", "hashCode", "equals", "values", "valueOf", "$values");

    private PitMutants() {}

    /**
     * The mutants of these classes.
     *
     * @param files gives the file of any class that they use, or no bytes
     * @param qualified whether a mutant's name begins with its class
     */
    public static List<Mutant> of(Map<String, byte[]> classes, Function<String, byte[]> files, boolean qualified) {
        GregorMutater pit = new GregorMutater(
                name -> Optional.of(files.apply(name.replace('/', '.'))).filter(file -> file.length > 0),
                method -> !isGenerated(method, classes),
                Mutator.newDefaults());
        List<MutationDetails> all = classes.keySet().stream()
                .flatMap(name -> pit.findMutations(ClassName.fromString(name)).stream())
                .filter(details -> !NoOpMutations.returnsTheSameConstant(details, classes))
                .sorted(Comparator.comparing(MutationDetails::getFilename)
                        .thenComparingInt(MutationDetails::getLineNumber))
                .toList();
        Map<String, Integer> seen = new HashMap<>();
        List<Mutant> mutants = new ArrayList<>();
        for (MutationDetails details : all) {
            String kind = (qualified ? BinaryNames.simple(details.getClassName().asJavaName()) + "." : "")
                    + methodOf(details) + " " + details.getMutator().replaceAll(".*\\.|Mutator", "");
            Map<String, byte[]> changed = new TreeMap<>(classes);
            changed.put(
                    details.getClassName().asJavaName(),
                    pit.getMutation(details.getId()).getBytes());

            mutants.add(new Mutant(
                    kind + "#" + seen.merge(kind, 1, Integer::sum),
                    details.getFilename() + ":" + details.getLineNumber(),
                    details.getDescription(),
                    changed));
        }
        return mutants;
    }

    private static boolean isGenerated(MethodInfo method, Map<String, byte[]> classes) {
        byte[] owner = classes.get(method.getOwningClass().getName().replace('/', '.'));
        boolean recordOrEnum = owner != null
                && Set.of("java/lang/Record", "java/lang/Enum").contains(new ClassReader(owner).getSuperName());
        return (method.getAccess() & Opcodes.ACC_BRIDGE) != 0 || (recordOrEnum && GENERATED.contains(method.getName()));
    }

    /** A lambda goes by the method that holds it, since compilers number lambdas differently. */
    private static String methodOf(MutationDetails details) {
        return details.getMethod().replaceFirst("^lambda\\$(.*)\\$\\d+$", "$1");
    }
}
