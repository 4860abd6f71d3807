package bitgrade.harness.compile;

import bitgrade.harness.compile.bytecode.Names;
import bitgrade.harness.compile.javac.Outline;
import bitgrade.harness.compile.javac.Problem;
import java.util.List;
import java.util.Set;

/**
 * A source or class file that cannot be used.
 *
 * @param problems the root causes, which may lie in a file that this one needs
 */
record Failure(Outline file, List<Problem> problems) {
    /** The failure of a class file. Its problem is also that of the sources that name the class. */
    static Failure ofClass(String name, Problem problem) {
        String simple = Names.simple(name);
        Outline.Type type = new Outline.Type(simple, true, Set.of(simple), Set.of(), -1, -1);
        return new Failure(
                new Outline(
                        problem.path(),
                        Names.packageOf(name),
                        List.of(type),
                        Set.of(),
                        Outline.Content.CODE,
                        List.of()),
                List.of(problem));
    }

    /** Whether a source names one of this file's types, as far as that shows without compiling. */
    boolean isNeededBy(Outline source) {
        String home = file.packageName();
        boolean visible = home.equals(source.packageName()) || source.words().contains(Names.simple(home));
        return visible
                && file.types().stream()
                        .map(Outline.Type::name)
                        .filter(source.words()::contains)
                        .anyMatch(name -> source.types().stream()
                                .noneMatch(own -> own.names().contains(name)));
    }
}
