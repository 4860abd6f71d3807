package bitgrade.harness.engine.suite.link;

import bitgrade.harness.compile.javac.CompilerBreakdown;
import bitgrade.harness.compile.javac.CompilerOutput;
import bitgrade.harness.compile.javac.JavacSession;
import bitgrade.harness.compile.selection.SourceExcision;
import bitgrade.harness.compile.syntax.CompileProblem;
import bitgrade.harness.compile.syntax.ErrorSite;
import bitgrade.harness.support.classfile.BinaryNames;
import bitgrade.worker.runtime.NotCompiled;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.apache.commons.io.FilenameUtils;
import org.jspecify.annotations.Nullable;

/**
 * Compiles the tests against one solution. After each failed round it takes out the least that it can: an import, a
 * method's body, a whole member, or else the file. So a test that does not compile fails alone.
 */
final class TestCompiler {
    private static final int ROUNDS_AT_MOST = 12;

    private final Map<String, String> left;
    private final List<CompiledTests.Gap> gaps = new ArrayList<>();

    /** For the name of each member or class that was taken out, why. */
    private final Map<String, CompileProblem> removed = new LinkedHashMap<>();

    TestCompiler(Map<String, String> sources) {
        this.left = new TreeMap<>(sources);
    }

    CompiledTests compile(JavacSession javac, Map<String, byte[]> classPath, Path libraries, int release) {
        for (int round = 1; !left.isEmpty(); round++) {
            CompilerOutput output;
            try {
                output = javac.compile(left, classPath, List.of(libraries), release);
            } catch (CompilerBreakdown breakdown) {
                output = new CompilerOutput(
                        Map.of(), List.of(CompileProblem.of("", "The compiler crashed or ran out of time.")));
            }
            List<CompileProblem> problems = output.problems();
            if (problems.isEmpty()) {
                return new CompiledTests(output.classes(), gaps);
            }
            boolean placed = problems.stream().anyMatch(problem -> left.containsKey(problem.path()));
            for (String path : List.copyOf(left.keySet())) {
                List<CompileProblem> own = problems.stream()
                        .filter(problem -> !placed || problem.path().equals(path))
                        .toList();
                if (round >= ROUNDS_AT_MOST || own.stream().anyMatch(problem -> !placed || siteOf(problem) == null)) {
                    own.stream()
                            .min(Comparator.comparing(problem -> siteOf(problem) != null))
                            .ifPresent(problem -> dropFile(path, problem));
                } else {
                    excise(path, own);
                }
            }
        }
        return new CompiledTests(Map.of(), gaps);
    }

    private void dropFile(String path, CompileProblem problem) {
        left.remove(path);
        gaps.add(new CompiledTests.Gap(path, 0, false, causeOf(problem)));
        removed.putIfAbsent(FilenameUtils.getBaseName(path), causeOf(problem));
    }

    private void excise(String path, List<CompileProblem> problems) {
        Map<Integer, CompileProblem> firstBySite = new TreeMap<>();
        problems.forEach(problem ->
                firstBySite.putIfAbsent(Objects.requireNonNull(siteOf(problem)).start(), problem));
        Map<ErrorSite, String> replacements = new HashMap<>();
        for (CompileProblem problem : firstBySite.values()) {
            ErrorSite site = Objects.requireNonNull(siteOf(problem));
            boolean isBody = site.kind() == ErrorSite.Kind.BODY;
            replacements.put(
                    site,
                    isBody
                            ? "throw new " + NotCompiled.class.getName() + "("
                                    + (CompiledTests.FIRST_NUMBER + gaps.size()) + ");"
                            : "");
            CompileProblem cause = causeOf(problem);
            if (site.kind() != ErrorSite.Kind.IMPORT) {
                gaps.add(new CompiledTests.Gap(path, problem.line(), isBody, cause));
            }
            if (!isBody) {
                removed.putIfAbsent(BinaryNames.simple(site.name()), cause);
            }
        }
        left.put(path, SourceExcision.apply(Objects.requireNonNull(left.get(path)), replacements));
    }

    private CompileProblem causeOf(CompileProblem problem) {
        return removed.entrySet().stream()
                .filter(gone -> Pattern.compile("(symbol: +\\w+|package) " + Pattern.quote(gone.getKey()) + "\\b")
                        .matcher(problem.message())
                        .find())
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(problem);
    }

    /** Null if only the whole file can go. Nothing would miss an initializer, so tests would run without it. */
    private static @Nullable ErrorSite siteOf(CompileProblem problem) {
        ErrorSite member = problem.member();
        if (problem.liesIn(ErrorSite.Kind.BODY) || problem.liesIn(ErrorSite.Kind.IMPORT)) {
            return problem.site();
        }
        return member == null || member.name().isEmpty() ? null : member;
    }
}
