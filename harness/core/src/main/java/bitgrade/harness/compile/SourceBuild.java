package bitgrade.harness.compile;

import bitgrade.harness.compile.javac.Breakdown;
import bitgrade.harness.compile.javac.Guess;
import bitgrade.harness.compile.javac.JavacSession;
import bitgrade.harness.compile.javac.Outline;
import bitgrade.harness.compile.javac.Output;
import bitgrade.harness.compile.javac.Problem;
import bitgrade.harness.text.Texts;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Compiles as much of one submission as can be: it drops the files that fail and tries the rest again. */
final class SourceBuild {
    /** Each breakdown costs new processes, so after this many the remaining files are given up too. */
    private static final int BREAKDOWNS_AT_MOST = 3;

    static final int PROBLEMS_AT_MOST = 10;

    private final JavacSession javac;
    private final Texts texts;
    private int breakdowns;

    SourceBuild(JavacSession javac, Texts texts) {
        this.javac = javac;
        this.texts = texts;
    }

    /** An outline for each source, even for one that breaks the parser. */
    List<Outline> outline(Map<String, String> sources) {
        Map<String, String> left = new TreeMap<>(sources);
        List<Outline> outlines = new ArrayList<>();
        while (!left.isEmpty()) {
            try {
                outlines.addAll(javac.outline(left));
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
        List<Failure> failures = new ArrayList<>();
        Map<String, byte[]> compiled = compile(sources, classPath, classes.failures(), failures);
        return new Build(sources, classes, compiled, failures, api);
    }

    boolean hasGivenUp() {
        return breakdowns >= BREAKDOWNS_AT_MOST;
    }

    /** The classes of the files that compile. The other files are added to the failures. */
    private Map<String, byte[]> compile(
            SourceChoice sources,
            Map<String, byte[]> classPath,
            List<Failure> unusableClasses,
            List<Failure> failures) {
        Map<String, String> left = new TreeMap<>(sources.texts);
        sources.chosen.stream().filter(file -> !file.problems().isEmpty()).forEach(file -> {
            failures.add(new Failure(file, file.problems()));
            left.remove(file.path());
        });
        while (!left.isEmpty()) {
            List<Failure> absent =
                    Stream.concat(failures.stream(), unusableClasses.stream()).toList();
            List<Problem> problems;
            try {
                Output output = javac.compile(left, classPath);
                if (output.problems().isEmpty()) {
                    return output.classes();
                }
                problems = output.problems();
            } catch (Breakdown breakdown) {
                problems = blame(breakdown, left.keySet());
            }
            Map<String, List<Problem>> byPath = problems.stream().collect(Collectors.groupingBy(Problem::path));
            boolean placed = byPath.keySet().stream().anyMatch(left::containsKey);
            for (Outline file : sources.chosen) {
                List<Problem> own = placed ? byPath.get(file.path()) : problems;
                if (own != null && left.remove(file.path()) != null) {
                    failures.add(new Failure(file, rootCauses(file, own, absent)));
                }
            }
        }
        return Map.of();
    }

    /** Where a helper was left out, its problems stand in for the errors that its absence may have caused. */
    private static List<Problem> rootCauses(Outline file, List<Problem> own, List<Failure> absent) {
        List<Problem> inherited = absent.stream()
                .filter(helper -> helper.isNeededBy(file))
                .flatMap(helper -> helper.problems().stream())
                .toList();
        boolean knockOn = !inherited.isEmpty() && own.stream().anyMatch(Problem::isUnknownName);
        return Stream.concat(knockOn ? Stream.empty() : own.stream(), inherited.stream())
                .distinct()
                .limit(PROBLEMS_AT_MOST)
                .toList();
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
