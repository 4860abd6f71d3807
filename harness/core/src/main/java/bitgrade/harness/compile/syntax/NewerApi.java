package bitgrade.harness.compile.syntax;

import bitgrade.harness.support.text.Resources;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Tells which Java release added the class or member that javac cannot find, as {@code newer-api.txt} lists them. */
final class NewerApi {
    private static final List<Addition> ADDITIONS = Resources.rows(NewerApi.class, "newer-api.txt").stream()
            .map(row -> List.of(row.split(" ")))
            .map(words -> new Addition(Integer.parseInt(words.get(0)), words.get(1), words.subList(2, words.size())))
            .toList();

    private record Addition(int release, String type, List<String> members) {}

    private final JavacTask task;

    NewerApi(JavacTask task) {
        this.task = task;
    }

    /** The path ends at the name that javac refused. 0 if no release has it. */
    int releaseOf(TreePath path) {
        Tree name = path.getLeaf();
        if (name instanceof MemberReferenceTree reference) {
            return ofMember(
                    typesOf(new TreePath(path, reference.getQualifierExpression())), reference.getName() + "/\\d+");
        }
        if (!(name instanceof IdentifierTree || name instanceof MemberSelectTree)) {
            return 0;
        }
        String arguments = path.getParentPath().getLeaf() instanceof MethodInvocationTree call
                        && call.getMethodSelect().equals(name)
                ? "/" + call.getArguments().size()
                : path.getParentPath().getLeaf() instanceof ImportTree ? "(/\\d+)?" : "";
        int ofMember = name instanceof MemberSelectTree select
                ? ofMember(typesOf(new TreePath(path, select.getExpression())), select.getIdentifier() + arguments)
                : ofMember(typesInScope(path), name + arguments);
        return ofMember > 0
                ? ofMember
                : earliest(added -> added.members.isEmpty() && ("." + added.type).endsWith("." + name));
    }

    private static int ofMember(Set<String> owners, String pattern) {
        return earliest(added ->
                owners.contains(added.type) && added.members.stream().anyMatch(member -> member.matches(pattern)));
    }

    private static int earliest(Predicate<Addition> fits) {
        return ADDITIONS.stream().filter(fits).mapToInt(Addition::release).min().orElse(0);
    }

    /** The classes whose members can be named without a qualifier. */
    private Set<String> typesInScope(TreePath path) {
        Set<String> types = new HashSet<>();
        path.getCompilationUnit().getImports().stream()
                .filter(ImportTree::isStatic)
                .forEach(line ->
                        types.add(line.getQualifiedIdentifier().toString().replaceFirst("\\.[^.]*$", "")));
        for (TreePath outer = path; outer != null; outer = outer.getParentPath()) {
            if (outer.getLeaf() instanceof ClassTree) {
                types.addAll(typesOf(outer));
            }
        }
        return types;
    }

    private Set<String> typesOf(TreePath path) {
        Set<String> names = new HashSet<>();
        addWithSupertypes(Trees.instance(task).getTypeMirror(path), names);
        return names;
    }

    private void addWithSupertypes(@Nullable TypeMirror type, Set<String> names) {
        if (type != null
                && (type.getKind() == TypeKind.DECLARED || type.getKind() == TypeKind.TYPEVAR)
                && names.add(task.getTypes().asElement(type).toString())) {
            task.getTypes().directSupertypes(type).forEach(parent -> addWithSupertypes(parent, names));
        }
    }
}
