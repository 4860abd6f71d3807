package bitgrade.harness.compile;

import bitgrade.harness.compile.bytecode.ClassInfo;
import bitgrade.harness.compile.bytecode.Names;
import bitgrade.harness.compile.javac.Outline;
import bitgrade.harness.result.SkippedFile;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A file that does not count, remembered in case it held the only solution to an exercise.
 *
 * @param supertypes the simple names of what its classes extend or implement
 */
record LeftOut(SkippedFile.Reason reason, String path, Set<String> supertypes) {
    static LeftOut of(SkippedFile.Reason reason, Outline file) {
        return new LeftOut(reason, file.path(), file.supertypes());
    }

    static LeftOut of(SkippedFile.Reason reason, ClassInfo file) {
        return new LeftOut(
                reason,
                file.path(),
                file.supertypes().stream().map(Names::simple).collect(Collectors.toSet()));
    }
}
