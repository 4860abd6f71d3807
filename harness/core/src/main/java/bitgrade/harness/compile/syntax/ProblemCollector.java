package bitgrade.harness.compile.syntax;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticListener;
import javax.tools.JavaFileObject;

/** Keeps the first errors of each file and of each site in it, cut to a readable size. */
public final class ProblemCollector implements DiagnosticListener<JavaFileObject> {
    private static final int PER_PLACE = 10;
    private static final int MESSAGE_LENGTH = 600;
    private static final int EXCERPT_REACH = 160;
    private static final Pattern WELL_KNOWN_PACKAGE = Pattern.compile("\\bjava\\.(?:lang|util|math)\\.(?=[A-Z])");

    private final Map<String, List<Diagnostic<? extends JavaFileObject>>> byPath = new LinkedHashMap<>();
    private final int release;

    public ProblemCollector(int release) {
        this.release = release;
    }

    @Override
    public void report(Diagnostic<? extends JavaFileObject> diagnostic) {
        if (diagnostic.getKind() == Diagnostic.Kind.ERROR) {
            byPath.computeIfAbsent(fileOf(diagnostic).path, path -> new ArrayList<>())
                    .add(diagnostic);
        }
    }

    public boolean any() {
        return !byPath.isEmpty();
    }

    /** The parser's errors, which no site confines. */
    public List<CompileProblem> of(String path) {
        return byPath.getOrDefault(path, List.of()).stream()
                .limit(PER_PLACE)
                .map(this::describe)
                .toList();
    }

    /** All the errors, each placed in those of the task's trees that are given. */
    public List<CompileProblem> placedIn(List<CompilationUnitTree> units, JavacTask task) {
        Map<String, CompilationUnitTree> trees = new HashMap<>();
        units.forEach(unit -> trees.put(unit.getSourceFile().getName(), unit));
        List<CompileProblem> all = new ArrayList<>();
        byPath.forEach((path, errors) -> {
            CompilationUnitTree unit = trees.get(path);
            Map<Integer, Integer> counts = new HashMap<>();
            for (Diagnostic<? extends JavaFileObject> error : errors) {
                CompileProblem problem =
                        unit == null || error.getPosition() < 0 ? describe(error) : place(error, unit, task);
                ErrorSite site = problem.site() != null ? problem.site() : problem.member();
                if (counts.merge(site == null ? -1 : site.start(), 1, Integer::sum) <= PER_PLACE) {
                    all.add(problem);
                }
            }
        });
        return all;
    }

    private CompileProblem place(Diagnostic<? extends JavaFileObject> error, CompilationUnitTree unit, JavacTask task) {
        CompileProblem plain = describe(error);
        ErrorLocator sites = new ErrorLocator(unit, Trees.instance(task).getSourcePositions());
        TreePath tree = sites.at(error);
        boolean absent = plain.code().matches(".*(cant\\.resolve|cant\\.apply|invalid\\.mref|import\\.static).*");
        int needs = absent ? ifNewer(new NewerApi(task).releaseOf(tree)) : plain.needs();
        ErrorSite site = sites.around(tree, (int) error.getPosition(), plain.isUnknownName());
        return new CompileProblem(
                plain.path(),
                plain.line(),
                plain.column(),
                plain.message(),
                plain.excerpt(),
                plain.code(),
                needs,
                site,
                sites.memberAround(tree, (int) error.getPosition()));
    }

    private int ifNewer(int needed) {
        return needed > release ? needed : 0;
    }

    private static SourceFile fileOf(Diagnostic<? extends JavaFileObject> diagnostic) {
        return diagnostic.getSource() instanceof SourceFile source ? source : new SourceFile("", "");
    }

    private CompileProblem describe(Diagnostic<? extends JavaFileObject> diagnostic) {
        SourceFile file = fileOf(diagnostic);
        String message =
                WELL_KNOWN_PACKAGE.matcher(diagnostic.getMessage(Locale.ROOT)).replaceAll("");
        if (message.length() > MESSAGE_LENGTH) {
            message = message.substring(0, MESSAGE_LENGTH) + "…";
        }
        String code = String.valueOf(diagnostic.getCode());
        if (diagnostic.getPosition() < 0) {
            return new CompileProblem(file.path, 0, 0, message, "", code, 0, null, null);
        }
        // From the offset, since javac's own column counts a tab as up to eight.
        String text = file.text;
        int at = (int) Math.min(diagnostic.getPosition(), text.length());
        int start = at;
        while (start > 0 && at - start < EXCERPT_REACH && !isLineEnd(text.charAt(start - 1))) {
            start--;
        }
        int end = at;
        while (end < text.length() && end - at < EXCERPT_REACH && !isLineEnd(text.charAt(end))) {
            end++;
        }
        int line = (int) Math.max(0, diagnostic.getLineNumber());
        String excerpt = text.substring(start, end);
        int needs = ifNewer(NewerSyntax.releaseOf(code, message, excerpt));
        return new CompileProblem(file.path, line, at - start + 1, message, excerpt, code, needs, null, null);
    }

    private static boolean isLineEnd(char c) {
        return c == '\n' || c == '\r';
    }
}
