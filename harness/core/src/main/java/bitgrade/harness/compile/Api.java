package bitgrade.harness.compile;

import bitgrade.harness.classes.ClassFiles;
import bitgrade.harness.compile.bytecode.ClassInfo;
import bitgrade.harness.compile.bytecode.Names;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The classes that students compile against, and the names that are not theirs to use. */
record Api(Map<String, byte[]> files, List<ClassInfo> classes, Set<String> topLevelNames) {
    static Api of(Map<String, byte[]> files) {
        return new Api(
                Map.copyOf(files),
                files.values().stream()
                        .map(bytes -> ClassInfo.read("", bytes).orElseThrow())
                        .toList(),
                files.keySet().stream().map(Names::topLevel).collect(Collectors.toSet()));
    }

    /** Whether the name is an official one, or is nested in one. */
    boolean owns(String name) {
        return topLevelNames.contains(Names.topLevel(name));
    }

    static boolean inReservedPackage(String name) {
        return ClassFiles.inJdkPackage(name) || name.startsWith("bitgrade.worker.");
    }
}
