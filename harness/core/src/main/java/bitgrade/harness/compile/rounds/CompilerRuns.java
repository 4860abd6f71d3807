package bitgrade.harness.compile.rounds;

import bitgrade.harness.compile.javac.CompilerBreakdown;
import bitgrade.harness.compile.javac.CompilerOutput;
import bitgrade.harness.compile.javac.EarlierBuild;
import bitgrade.harness.compile.javac.JavacSession;
import bitgrade.harness.compile.selection.ClassFileSelection;
import bitgrade.harness.compile.selection.ProvidedClasses;
import bitgrade.harness.compile.selection.SourceSelection;
import bitgrade.harness.compile.syntax.CompileProblem;
import bitgrade.harness.compile.syntax.SourceOutline;
import bitgrade.harness.compile.syntax.TextOutliner;
import bitgrade.harness.model.assignment.CourseRules;
import bitgrade.harness.support.classfile.ClassFiles;
import bitgrade.harness.support.text.Messages;
import bitgrade.worker.runtime.NotCompiled;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** One submission's use of the compiler. A breakdown of the compiler becomes a problem of the file that caused it. */
public final class CompilerRuns {
    /** Each breakdown costs new processes, so after this many the remaining files are given up too. */
    private static final int BREAKDOWNS_AT_MOST = 3;

    public static final int PROBLEMS_AT_MOST = 10;

    final CourseRules rules;

    /** Of all the builds, by the number that stands in each. */
    public final List<CompileRounds.BrokenBody> bodies = new ArrayList<>();

    private final JavacSession javac;
    private final EarlierBuild earlier;
    private final Messages messages;
    private int breakdowns;

    public CompilerRuns(JavacSession javac, EarlierBuild earlier, CourseRules rules, Messages messages) {
        this.earlier = earlier;
        this.javac = javac;
        this.rules = rules;
        this.messages = messages;
    }

    /** An outline for each source, even for one that breaks the parser. */
    public List<SourceOutline> outline(Map<String, String> sources) {
        Map<String, String> left = new TreeMap<>(sources);
        List<SourceOutline> outlines = new ArrayList<>();
        while (!left.isEmpty()) {
            try {
                outlines.addAll(earlier.outline(left, due -> javac.outline(due, rules.release())));
                break;
            } catch (CompilerBreakdown breakdown) {
                for (CompileProblem problem : blame(breakdown, left.keySet())) {
                    String text = Objects.requireNonNull(left.remove(problem.path()));
                    outlines.add(TextOutliner.outline(problem.path(), text, List.of(problem)));
                }
            }
        }
        return outlines;
    }

    public BuildResult build(SourceSelection sources, ClassFileSelection classes, ProvidedClasses api) {
        Map<String, byte[]> classPath = new TreeMap<>(classes.usable());
        classPath.putAll(api.files());
        classPath.put(NotCompiled.class.getName(), ClassFiles.of(NotCompiled.class));
        CompileRounds rounds = new CompileRounds(this, sources, classes.failures());
        Map<String, byte[]> compiled = rounds.run(classPath);
        return new BuildResult(sources, classes, compiled, rounds.failures, rounds.bodies, api);
    }

    public boolean hasGivenUp() {
        return breakdowns >= BREAKDOWNS_AT_MOST;
    }

    CompilerOutput compile(Map<String, String> sources, List<SourceOutline> outlines, Map<String, byte[]> classPath) {
        try {
            return earlier.compile(
                    sources, outlines, classPath, (due, path) -> javac.compile(due, path, rules.release()));
        } catch (CompilerBreakdown breakdown) {
            return new CompilerOutput(Map.of(), blame(breakdown, sources.keySet()));
        }
    }

    int number(CompileRounds.BrokenBody body) {
        bodies.add(body);
        return bodies.size() - 1;
    }

    private List<CompileProblem> blame(CompilerBreakdown breakdown, Collection<String> paths) {
        String message = messages.get(breakdown.outOfTime() ? "javac.time" : "javac.crash");
        boolean goOn = ++breakdowns < BREAKDOWNS_AT_MOST && paths.contains(breakdown.path());
        return paths.stream()
                .filter(path -> !goOn || path.equals(breakdown.path()))
                .map(path -> CompileProblem.of(
                        path, path.equals(breakdown.path()) ? message : messages.get("javac.gave-up")))
                .toList();
    }
}
