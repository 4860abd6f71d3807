package bitgrade.harness.compile.selection;

import bitgrade.harness.compile.syntax.SourceOutline;
import bitgrade.harness.model.submission.SkippedFile;
import bitgrade.harness.support.classfile.BinaryNames;
import bitgrade.harness.support.classfile.ClassInfo;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A file that does not count, remembered in case it held the only solution to an exercise.
 *
 * @param supertypes the simple names of what its classes extend or implement
 */
public record UnusedFile(SkippedFile.Reason reason, String path, Set<String> supertypes) {
    static UnusedFile of(SkippedFile.Reason reason, SourceOutline file) {
        return new UnusedFile(reason, file.path(), file.supertypes());
    }

    static UnusedFile of(SkippedFile.Reason reason, ClassInfo file) {
        return new UnusedFile(
                reason,
                file.path(),
                file.supertypes().stream().map(BinaryNames::simple).collect(Collectors.toSet()));
    }
}
