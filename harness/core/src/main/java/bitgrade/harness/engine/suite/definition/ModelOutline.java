package bitgrade.harness.engine.suite.definition;

import java.util.List;
import java.util.SortedSet;

/**
 * What the tests ask of a solution.
 *
 * @param types the binary names of the top-level classes that students must write
 */
public record ModelOutline(SortedSet<String> types, List<Use> uses) {
    /** A line of a test that uses a member of one of those classes, as the model solution declares it. */
    public record Use(String path, int line, String owner, MemberDeclaration member) {}
}
