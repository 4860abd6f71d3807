package bitgrade.harness.compile.syntax;

import com.sun.source.tree.AnnotatedTypeTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.SourcePositions;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Modifier;

/** Turns a syntax tree into an outline. */
public final class TreeOutliner {
    private TreeOutliner() {}

    public static SourceOutline outline(
            SourceFile file, CompilationUnitTree unit, SourcePositions positions, List<CompileProblem> errors) {
        NameCollector words = new NameCollector();
        words.scan(unit, null);
        List<SourceOutline.Type> types = new ArrayList<>();
        for (Tree declaration : unit.getTypeDecls()) {
            if (declaration instanceof ClassTree tree && SourceVersion.isIdentifier(tree.getSimpleName())) {
                SourceOutline.Type type = new SourceOutline.Type(
                        tree.getSimpleName().toString(),
                        tree.getModifiers().getFlags().contains(Modifier.PUBLIC),
                        new HashSet<>(),
                        new HashSet<>(),
                        methodsIn(tree, tree.getSimpleName().toString(), unit, positions),
                        (int) positions.getStartPosition(unit, tree),
                        (int) positions.getEndPosition(unit, tree));
                gather(tree, type);
                types.add(type);
            }
        }
        if (!errors.isEmpty()) {
            // The syntax error may lie in the very line that says which exercise the file is for.
            SourceOutline.Type guess =
                    TextOutliner.outline(file.path, file.text, errors).types().get(0);
            if (types.isEmpty()) {
                types.add(guess);
            } else {
                types.get(0).supertypes().addAll(guess.supertypes());
            }
        }
        String packageName = Objects.toString(unit.getPackageName(), "");
        boolean tests = words.namesTestLibrary
                && (words.marksTests || TextOutliner.className(file.path).matches("Test[A-Z].*|.+Tests?"));
        SourceOutline.Content content = tests
                ? SourceOutline.Content.TESTS
                : words.hasCode || !errors.isEmpty() ? SourceOutline.Content.CODE : SourceOutline.Content.STUBS;
        return new SourceOutline(file.path, packageName, types, words.found, content, errors);
    }

    private static List<SourceOutline.MethodText> methodsIn(
            ClassTree tree, String owner, CompilationUnitTree unit, SourcePositions positions) {
        List<SourceOutline.MethodText> methods = new ArrayList<>();
        for (Tree member : tree.getMembers()) {
            if (member instanceof ClassTree nested) {
                methods.addAll(methodsIn(nested, owner + "$" + nested.getSimpleName(), unit, positions));
            } else if (member instanceof MethodTree method) {
                methods.add(new SourceOutline.MethodText(
                        owner, method.getName().toString(), (int) positions.getStartPosition(unit, method), (int)
                                positions.getEndPosition(unit, method)));
            }
        }
        return methods;
    }

    private static void gather(ClassTree tree, SourceOutline.Type into) {
        into.names().add(tree.getSimpleName().toString());
        if (tree.getExtendsClause() != null) {
            into.supertypes().add(simpleName(tree.getExtendsClause()));
        }
        tree.getImplementsClause().forEach(supertype -> into.supertypes().add(simpleName(supertype)));
        for (Tree member : tree.getMembers()) {
            if (member instanceof ClassTree nested) {
                gather(nested, into);
            }
        }
    }

    private static String simpleName(Tree type) {
        if (type instanceof ParameterizedTypeTree generic) {
            return simpleName(generic.getType());
        }
        if (type instanceof AnnotatedTypeTree annotated) {
            return simpleName(annotated.getUnderlyingType());
        }
        String name = type.toString();
        return name.substring(name.lastIndexOf('.') + 1);
    }
}
