package bitgrade.harness.engine.suite.project;

import bitgrade.harness.engine.suite.definition.TestLibrary;
import bitgrade.harness.support.classfile.ClassGraph;
import bitgrade.harness.support.classfile.ClassInfo;
import bitgrade.harness.support.files.ZipBytes;
import bitgrade.harness.support.text.UserError;
import java.io.IOException;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The contents of the jars in {@code lib}, less their copies of the libraries that are built in. */
public final class CourseJars {
    /** Where the jars' resources lie among the data files. */
    public static final String RESOURCE_ROOT = ".lib/";

    private static final String CLASS = ".class";

    private final Map<String, Map<String, byte[]>> classesByJar = new TreeMap<>();
    private final Map<String, Set<String>> mentionsByJar = new TreeMap<>();
    private final SortedMap<String, byte[]> resources = new TreeMap<>();

    public CourseJars(Map<String, byte[]> jars) {
        jars.forEach((path, bytes) -> {
            try {
                add(path, ZipBytes.filesIn(bytes));
            } catch (IOException | IllegalArgumentException e) {
                throw new UserError(path + " is not a whole jar. Get a fresh copy of it, or remove it.", e);
            }
        });
    }

    private void add(String jar, SortedMap<String, byte[]> files) {
        // The console launcher's jar also holds libraries of its own, which no test needs.
        if (files.containsKey("org/junit/platform/console/ConsoleLauncher.class")) {
            return;
        }
        NavigableMap<String, byte[]> classes = new TreeMap<>();
        Set<String> mentions = new HashSet<>();
        files.forEach((path, bytes) -> {
            if (TestLibrary.holds(path)
                    || path.matches(
                            "META-INF/(?!services/).*|.*(-info\\.class|\\.java)|(.*/)?\\.\\./.*|/.*|LICENSE.*")) {
                return;
            }
            if (path.endsWith(CLASS)) {
                classes.put(path.substring(0, path.length() - CLASS.length()).replace('/', '.'), bytes);
                ClassInfo.read(path, bytes).ifPresent(info -> mentions.addAll(info.mentions()));
            } else {
                resources.putIfAbsent(RESOURCE_ROOT + path, bytes);
            }
        });
        classesByJar.put(jar, classes);
        mentionsByJar.put(jar, mentions);
    }

    /** By their paths among the data files. */
    public SortedMap<String, byte[]> resources() {
        return resources;
    }

    public SortedMap<String, byte[]> classes() {
        return classesOf(classesByJar.keySet());
    }

    /** The names of all the classes that the jars use. */
    public Set<String> mentions() {
        return mentionsByJar.values().stream().flatMap(Set::stream).collect(Collectors.toSet());
    }

    /** The classes of the jars that build on JUnit and of those that they need, unless the solution needs them too. */
    public SortedMap<String, byte[]> forTestsAlone(Set<String> usedBySolution) {
        Set<String> jars = needed(mentionsByJar.keySet().stream()
                .filter(jar -> Objects.requireNonNull(mentionsByJar.get(jar)).stream()
                        .anyMatch(name -> TestLibrary.holds(name.replace('.', '/'))))
                .toList());
        jars.removeAll(needed(jarsWith(usedBySolution)));
        return classesOf(jars);
    }

    private Set<String> needed(List<String> roots) {
        return ClassGraph.reach("", jar -> jar.isEmpty() ? roots : jarsWith(mentionsByJar.getOrDefault(jar, Set.of())));
    }

    private List<String> jarsWith(Set<String> names) {
        return classesByJar.entrySet().stream()
                .filter(jar -> !Collections.disjoint(names, jar.getValue().keySet()))
                .map(Map.Entry::getKey)
                .toList();
    }

    private SortedMap<String, byte[]> classesOf(Set<String> jars) {
        NavigableMap<String, byte[]> classes = new TreeMap<>();
        jars.forEach(jar -> classesByJar.getOrDefault(jar, Map.of()).forEach(classes::putIfAbsent));
        return classes;
    }
}
