package bitgrade.harness.compile;

import bitgrade.harness.compile.bytecode.ClassInfo;
import bitgrade.harness.compile.bytecode.Names;
import bitgrade.harness.compile.javac.Outline;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A file that does not count, remembered in case it held the only solution to an exercise.
 *
 * @param reason the key of the message that says why
 * @param supertypes the simple names of what its classes extend or implement
 */
record LeftOut(String reason, String path, Set<String> supertypes) {
    static final String TEST = "missing.test";
    static final String RESERVED = "missing.reserved";
    static final String REPEAT = "missing.repeat";
    static final String BUILD_OUTPUT = "missing.build-output";

    static LeftOut of(String reason, Outline file) {
        return new LeftOut(
                reason,
                file.path(),
                file.types().stream()
                        .flatMap(type -> type.supertypes().stream())
                        .collect(Collectors.toSet()));
    }

    static LeftOut of(String reason, ClassInfo file) {
        return new LeftOut(
                reason,
                file.path(),
                file.supertypes().stream().map(Names::simple).collect(Collectors.toSet()));
    }
}
