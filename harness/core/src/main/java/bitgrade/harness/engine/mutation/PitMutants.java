package bitgrade.harness.engine.mutation;

import bitgrade.harness.support.classfile.ClassFiles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.SimpleRemapper;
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

    /** Each mutant's classes are in a package of their own, so that one worker can hold them all. */
    public static List<Mutant> of(Class<?> reference, Set<String> apiClasses) {
        Map<String, byte[]> classes = ClassFiles.closure(List.of(reference), name -> !apiClasses.contains(name));
        ClassLoader loader = reference.getClassLoader();
        GregorMutater pit = new GregorMutater(
                name -> Optional.of(ClassFiles.read(loader, name.replace('/', '.')))
                        .filter(file -> file.length > 0),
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
            String kind = methodOf(details) + " " + details.getMutator().replaceAll(".*\\.|Mutator", "");
            Map<String, byte[]> changed = new TreeMap<>(classes);
            changed.put(
                    details.getClassName().asJavaName(),
                    pit.getMutation(details.getId()).getBytes());
            String prefix = "mutant" + mutants.size() + ".";
            mutants.add(new Mutant(
                    kind + "#" + seen.merge(kind, 1, Integer::sum),
                    details.getFilename() + ":" + details.getLineNumber(),
                    details.getDescription(),
                    prefix + reference.getName(),
                    moved(changed, prefix)));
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

    private static Map<String, byte[]> moved(Map<String, byte[]> classes, String prefix) {
        SimpleRemapper names = new SimpleRemapper(
                Opcodes.ASM9,
                classes.keySet().stream()
                        .collect(Collectors.toMap(
                                name -> name.replace('.', '/'), name -> (prefix + name).replace('.', '/'))));
        Map<String, byte[]> moved = new TreeMap<>();
        classes.forEach((name, file) -> {
            ClassWriter writer = new ClassWriter(0);
            new ClassReader(file).accept(new ClassRemapper(writer, names), 0);
            moved.put(prefix + name, writer.toByteArray());
        });
        return moved;
    }
}
