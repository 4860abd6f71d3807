package bitgrade.harness.compile.selection;

import bitgrade.harness.compile.syntax.CompileProblem;
import bitgrade.harness.compile.syntax.SourceOutline;
import bitgrade.harness.support.classfile.BinaryNames;
import java.util.List;
import java.util.Set;

/**
 * A source or class file that cannot be used.
 *
 * @param problems the root causes, which may lie in a file that this one needs
 */
public record FailedFile(SourceOutline file, List<CompileProblem> problems) {
    /** The failure of a class file. Its problem is also that of the sources that name the class. */
    static FailedFile ofClass(String name, CompileProblem problem) {
        String simple = BinaryNames.simple(name);
        SourceOutline.Type type = SourceOutline.Type.guessed(simple, Set.of());
        return new FailedFile(
                new SourceOutline(
                        problem.path(),
                        BinaryNames.packageOf(name),
                        List.of(type),
                        Set.of(),
                        SourceOutline.Content.CODE,
                        List.of()),
                List.of(problem));
    }

    /** Whether a source names one of this file's types, as far as that shows without compiling. */
    public boolean isNeededBy(SourceOutline source) {
        String home = file.packageName();
        boolean visible = home.equals(source.packageName()) || source.words().contains(BinaryNames.simple(home));
        return visible
                && file.types().stream()
                        .map(SourceOutline.Type::name)
                        .filter(source.words()::contains)
                        .anyMatch(name -> source.types().stream()
                                .noneMatch(own -> own.names().contains(name)));
    }
}
