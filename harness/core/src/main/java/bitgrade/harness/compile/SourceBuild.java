package bitgrade.harness.compile;

import bitgrade.harness.assignment.CompileRules;
import bitgrade.harness.classes.ClassFiles;
import bitgrade.harness.compile.javac.Breakdown;
import bitgrade.harness.compile.javac.Guess;
import bitgrade.harness.compile.javac.JavacSession;
import bitgrade.harness.compile.javac.Outline;
import bitgrade.harness.compile.javac.Output;
import bitgrade.harness.compile.javac.Problem;
import bitgrade.harness.text.Texts;
import bitgrade.worker.runtime.NotCompiled;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** One submission's use of the compiler. A breakdown of the compiler becomes a problem of the file that caused it. */
final class SourceBuild {
    /** Each breakdown costs new processes, so after this many the remaining files are given up too. */
    private static final int BREAKDOWNS_AT_MOST = 3;

    static final int PROBLEMS_AT_MOST = 10;

    final CompileRules rules;

    /** Of all the builds, by the number that stands in each. */
    final List<CompileRounds.BrokenBody> bodies = new ArrayList<>();

    private final JavacSession javac;
    private final Texts texts;
    private int breakdowns;

    SourceBuild(JavacSession javac, CompileRules rules, Texts texts) {
        this.javac = javac;
        this.rules = rules;
        this.texts = texts;
    }

    /** An outline for each source, even for one that breaks the parser. */
    List<Outline> outline(Map<String, String> sources) {
        Map<String, String> left = new TreeMap<>(sources);
        List<Outline> outlines = new ArrayList<>();
        while (!left.isEmpty()) {
            try {
                outlines.addAll(javac.outline(left, rules.release()));
                break;
            } catch (Breakdown breakdown) {
                for (Problem problem : blame(breakdown, left.keySet())) {
                    String text = Objects.requireNonNull(left.remove(problem.path()));
                    outlines.add(Guess.outline(problem.path(), text, List.of(problem)));
                }
            }
        }
        return outlines;
    }

    Build build(SourceChoice sources, ClassChoice classes, Api api) {
        Map<String, byte[]> classPath = new TreeMap<>(classes.usable());
        classPath.putAll(api.files());
        classPath.put(NotCompiled.class.getName(), ClassFiles.of(NotCompiled.class));
        CompileRounds rounds = new CompileRounds(this, sources, classes.failures());
        Map<String, byte[]> compiled = rounds.run(classPath);
        return new Build(sources, classes, compiled, rounds.failures, rounds.bodies, api);
    }

    boolean hasGivenUp() {
        return breakdowns >= BREAKDOWNS_AT_MOST;
    }

    Output compile(Map<String, String> sources, Map<String, byte[]> classPath) {
        try {
            return javac.compile(sources, classPath, rules.release());
        } catch (Breakdown breakdown) {
            return new Output(Map.of(), blame(breakdown, sources.keySet()));
        }
    }

    int number(CompileRounds.BrokenBody body) {
        bodies.add(body);
        return bodies.size() - 1;
    }

    private List<Problem> blame(Breakdown breakdown, Collection<String> paths) {
        String message = texts.get(breakdown.outOfTime() ? "javac.time" : "javac.crash");
        boolean goOn = ++breakdowns < BREAKDOWNS_AT_MOST && paths.contains(breakdown.path());
        return paths.stream()
                .filter(path -> !goOn || path.equals(breakdown.path()))
                .map(path -> Problem.of(path, path.equals(breakdown.path()) ? message : texts.get("javac.gave-up")))
                .toList();
    }
}
