package bitgrade.harness.compile.selection;

import bitgrade.harness.support.classfile.BinaryNames;
import bitgrade.harness.support.classfile.ClassFiles;
import bitgrade.harness.support.classfile.ClassInfo;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The classes that students compile against, and the names that are not theirs to use. */
public record ProvidedClasses(Map<String, byte[]> files, List<ClassInfo> classes, Set<String> topLevelNames) {
    public static ProvidedClasses of(Map<String, byte[]> files, Set<String> ignored) {
        return new ProvidedClasses(
                Map.copyOf(files),
                files.values().stream()
                        .flatMap(bytes -> ClassInfo.read("", bytes).stream())
                        .toList(),
                Stream.concat(files.keySet().stream().map(BinaryNames::topLevel), ignored.stream())
                        .collect(Collectors.toSet()));
    }

    /** Whether the name is an official one, or is nested in one. */
    public boolean owns(String name) {
        return topLevelNames.contains(BinaryNames.topLevel(name));
    }

    public static boolean inReservedPackage(String name) {
        return ClassFiles.inJdkPackage(name) || name.startsWith("bitgrade.worker.");
    }
}
