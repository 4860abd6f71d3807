package bitgrade.harness.compile.syntax;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.List;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** Finds the syntax tree at an error, and the site around it. */
final class ErrorLocator {
    private final CompilationUnitTree unit;
    private final SourcePositions positions;

    ErrorLocator(CompilationUnitTree unit, SourcePositions positions) {
        this.unit = unit;
        this.positions = positions;
    }

    /** The innermost tree that holds all that an error points at. */
    TreePath at(Diagnostic<?> error) {
        long from = error.getStartPosition() < 0 ? error.getPosition() : error.getStartPosition();
        long to = Math.max(error.getEndPosition(), error.getPosition() + 1);
        TreePath[] found = {new TreePath(unit)};
        new TreeScanner<@Nullable Void, TreePath>() {
            @Override
            public @Nullable Void scan(@Nullable Tree tree, TreePath parent) {
                if (tree == null) {
                    return null;
                }
                TreePath path = new TreePath(parent, tree);
                boolean holds = start(tree) <= from && to <= end(tree);
                Tree best = found[0].getLeaf();
                if (holds && (best.equals(unit) || end(tree) - start(tree) <= end(best) - start(best))) {
                    found[0] = path;
                }
                // The parts of a type, such as an array's annotations, may lie outside its own range.
                return holds || !(tree instanceof StatementTree || tree instanceof MethodTree)
                        ? super.scan(tree, path)
                        : null;
            }
        }.visitCompilationUnit(unit, found[0]);
        return found[0];
    }

    @Nullable
    ErrorSite around(TreePath path, int error, boolean unknownName) {
        Tree child = path.getLeaf();
        for (Tree tree : path) {
            if (tree instanceof ImportTree line && line.getQualifiedIdentifier() != null) {
                return new ErrorSite(
                        ErrorSite.Kind.IMPORT, line.getQualifiedIdentifier().toString(), start(tree), end(tree), error);
            }
            if (tree instanceof AnnotationTree annotation && unknownName) {
                return new ErrorSite(
                        ErrorSite.Kind.ANNOTATION,
                        annotation.getAnnotationType().toString(),
                        start(tree),
                        end(tree),
                        error);
            }
            if (tree instanceof MethodTree method && child.equals(method.getBody()) && error >= startOfBody(method)) {
                return new ErrorSite(
                        ErrorSite.Kind.BODY, nameOf(method, path), startOfBody(method), end(child) - 1, error);
            }
            child = tree;
        }
        return null;
    }

    /** The innermost member of a class that is not itself inside a method or an expression. */
    @Nullable
    ErrorSite memberAround(TreePath path, int error) {
        List<Tree> inward = new ArrayList<>();
        path.forEach(tree -> inward.add(0, tree));
        Tree member = null;
        for (int i = 1;
                i + 1 < inward.size()
                        && inward.get(i) instanceof ClassTree owner
                        && owner.getMembers().contains(inward.get(i + 1));
                i++) {
            member = inward.get(i + 1);
        }
        if (member == null || end(member) <= start(member)) {
            return null;
        }
        Object name = member instanceof MethodTree method
                ? method.getName()
                : member instanceof VariableTree field
                        ? field.getName()
                        : member instanceof ClassTree type ? type.getSimpleName() : "";
        return new ErrorSite(ErrorSite.Kind.MEMBER, name.toString(), start(member), end(member), error);
    }

    /** A constructor cannot do without its call of another. */
    private int startOfBody(MethodTree method) {
        return method.getBody().getStatements().stream()
                .limit(1)
                .filter(first -> end(first) > start(first)
                        && first instanceof ExpressionStatementTree statement
                        && statement.getExpression() instanceof MethodInvocationTree call
                        && call.getMethodSelect().toString().matches("this|(.*\\.)?super"))
                .map(this::end)
                .findFirst()
                .orElse(start(method.getBody()) + 1);
    }

    private static String nameOf(MethodTree method, TreePath inside) {
        boolean above = false;
        for (Tree tree : inside) {
            above |= tree.equals(method);
            if (above && method.getReturnType() == null && tree instanceof ClassTree owner) {
                return "new " + owner.getSimpleName();
            }
        }
        return method.getName().toString();
    }

    private int start(Tree tree) {
        return (int) positions.getStartPosition(unit, tree);
    }

    private int end(Tree tree) {
        return (int) positions.getEndPosition(unit, tree);
    }
}
