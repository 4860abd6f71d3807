package bitgrade.harness.compile;

import bitgrade.harness.compile.rounds.BuildResult;
import bitgrade.harness.support.classfile.BinaryNames;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.SimpleRemapper;

/** Joins solutions that were compiled apart into one program. A class whose name is taken gets a number. */
final class BuildLinker {
    private final Map<String, byte[]> classes = new TreeMap<>();
    private final Map<String, String> pathByClass = new TreeMap<>();
    private final Set<String> taken = new HashSet<>();
    private final Map<BuildResult, Map<String, String>> newNames = new HashMap<>();

    /** Adds a solution with all that it needs, and returns the name that it now has. */
    String add(BuildResult build, String solution) {
        Map<String, String> topNames = newNames.computeIfAbsent(build, key -> new HashMap<>());
        Set<String> needed = build.hierarchy.neededBy(solution).stream()
                .map(BinaryNames::topLevel)
                .collect(Collectors.toSet());
        Map<String, byte[]> parts = new TreeMap<>(build.runnableClasses());
        Map<String, String> renamed = new HashMap<>();
        build.own.forEach((name, info) -> {
            String top = BinaryNames.topLevel(name);
            if (build.isFromSource(info) && (needed.contains(top) || top.equals(BinaryNames.topLevel(solution)))) {
                String newTop = topNames.computeIfAbsent(top, key -> freeName(key, build));
                pathByClass.put(newTop, build.pathOf(top));
                renamed.put(name.replace('.', '/'), (newTop + name.substring(top.length())).replace('.', '/'));
            }
        });
        SimpleRemapper remapper = new SimpleRemapper(Opcodes.ASM9, renamed);
        parts.forEach((name, bytes) -> {
            String newName = renamed.get(name.replace('.', '/'));
            if (newName != null) {
                ClassWriter writer = new ClassWriter(0);
                new ClassReader(bytes).accept(new ClassRemapper(writer, remapper), 0);
                classes.put(newName.replace('/', '.'), writer.toByteArray());
            } else if (!build.isFromSource(name)) {
                classes.putIfAbsent(name, bytes);
            }
        });
        return remapper.mapType(solution.replace('.', '/')).replace('/', '.');
    }

    Map<String, byte[]> classes() {
        return Collections.unmodifiableMap(classes);
    }

    /** The source of each top-level class, by the name that it now has. */
    Map<String, String> pathByClass() {
        return pathByClass;
    }

    private String freeName(String wish, BuildResult build) {
        String name = wish;
        for (int n = 2; (n > 2 && build.own.containsKey(name)) || !taken.add(name); n++) {
            name = wish + "_" + n;
        }
        return name;
    }
}
