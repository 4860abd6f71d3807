package bitgrade.harness.compile.javac;

import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreeScanner;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects the names that a syntax tree uses, and how deep it goes. */
final class Words extends TreeScanner<@Nullable Void, @Nullable Void> {
    /** Far less than the stack holds, so that the verdict does not depend on the size of the JIT's frames. */
    private static final int DEPTH_AT_MOST = 4000;

    private static final Set<String> TEST_LIBRARIES = Set.of("org.junit", "org.testng", "junit.framework");

    final Set<String> found = new HashSet<>();
    boolean usesTestLibrary;
    private int depth;

    @Override
    public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
        if (tree instanceof IdentifierTree identifier) {
            found.add(identifier.getName().toString());
        } else if (tree instanceof MemberSelectTree select) {
            found.add(select.getIdentifier().toString());
            usesTestLibrary |= select.getExpression() instanceof IdentifierTree first
                    && TEST_LIBRARIES.contains(first.getName() + "." + select.getIdentifier());
        }
        if (++depth > DEPTH_AT_MOST) {
            throw new IllegalStateException("Nested too deeply");
        }
        super.scan(tree, null);
        depth--;
        return null;
    }
}
