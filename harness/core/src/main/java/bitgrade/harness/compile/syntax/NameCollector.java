package bitgrade.harness.compile.syntax;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreeScanner;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Collects the names that a syntax tree uses and what kind of code it is, and bounds how deep it goes. */
final class NameCollector extends TreeScanner<@Nullable Void, @Nullable Void> {
    /** Far less than the stack holds, so that the verdict does not depend on the size of the JIT's frames. */
    private static final int DEPTH_AT_MOST = 4000;

    private static final Set<String> TEST_LIBRARIES = Set.of("org.junit", "org.testng", "junit.framework");

    private static final Pattern TEST_MARK = Pattern.compile("(.*\\.)?(\\w*Test|TestFactory|TestTemplate)");

    final Set<String> found = new HashSet<>();
    boolean namesTestLibrary;

    /** Whether it has an annotation such as {@code @Test}, or extends {@code TestCase}. */
    boolean marksTests;

    /** Whether any method does more than throw. */
    boolean hasCode;

    private int depth;

    @Override
    public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
        if (tree instanceof IdentifierTree identifier) {
            found.add(identifier.getName().toString());
        } else if (tree instanceof MemberSelectTree select) {
            found.add(select.getIdentifier().toString());
            namesTestLibrary |= select.getExpression() instanceof IdentifierTree first
                    && TEST_LIBRARIES.contains(first.getName() + "." + select.getIdentifier());
        } else if (tree instanceof AnnotationTree annotation) {
            marksTests |=
                    TEST_MARK.matcher(annotation.getAnnotationType().toString()).matches();
        } else if (tree instanceof ClassTree type) {
            marksTests |= String.valueOf(type.getExtendsClause()).endsWith("TestCase");
        } else if (tree instanceof MethodTree method && method.getBody() != null) {
            hasCode |= !method.getBody().getStatements().stream().allMatch(ThrowTree.class::isInstance);
        }
        if (++depth > DEPTH_AT_MOST) {
            throw new IllegalStateException("Nested too deeply");
        }
        super.scan(tree, null);
        depth--;
        return null;
    }
}
