package bitgrade.harness.compile.rounds;

import bitgrade.harness.compile.javac.CompilerOutput;
import bitgrade.harness.compile.selection.FailedFile;
import bitgrade.harness.compile.selection.SourceExcision;
import bitgrade.harness.compile.selection.SourceSelection;
import bitgrade.harness.compile.syntax.CompileProblem;
import bitgrade.harness.compile.syntax.ErrorSite;
import bitgrade.harness.compile.syntax.SourceOutline;
import bitgrade.harness.support.classfile.BinaryNames;
import bitgrade.worker.runtime.NotCompiled;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Compiles one choice of sources. After each failed round it gives up the least that it can: imports and annotations that
 * cannot be resolved, or else the files with an error outside any method's body, or else the bodies with errors.
 */
public final class CompileRounds {
    /** A file whose bodies fail this often has an error that no excision mends. */
    private static final int EXCISIONS_AT_MOST = 4;

    final List<FailedFile> failures = new ArrayList<>();

    /** Those of the files that compile in the end. */
    final List<BrokenBody> bodies = new ArrayList<>();

    private final CompilerRuns build;
    private final Map<String, SourceOutline> files = new LinkedHashMap<>();
    private final Map<String, String> left;
    private final List<FailedFile> unusableClasses;
    private final Map<String, List<CompileProblem>> droppedImports = new HashMap<>();
    private final Map<String, Integer> excisions = new HashMap<>();

    /** A method's body that was taken out, with the root causes. */
    public record BrokenBody(String path, String method, List<CompileProblem> problems) {}

    CompileRounds(CompilerRuns build, SourceSelection sources, List<FailedFile> unusableClasses) {
        this.build = build;
        this.left = new TreeMap<>(sources.texts);
        this.unusableClasses = unusableClasses;
        sources.chosen.forEach(file -> files.put(file.path(), file));
        sources.chosen.stream().filter(file -> !file.problems().isEmpty()).forEach(file -> drop(file, file.problems()));
    }

    /** The classes of all that compiles. */
    Map<String, byte[]> run(Map<String, byte[]> classPath) {
        while (!left.isEmpty()) {
            CompilerOutput output =
                    build.compile(left, left.keySet().stream().map(this::file).toList(), classPath);
            if (output.problems().isEmpty()) {
                return output.classes();
            }
            Map<String, List<CompileProblem>> byPath = output.problems().stream()
                    .filter(problem -> left.containsKey(problem.path()))
                    .collect(Collectors.groupingBy(CompileProblem::path, TreeMap::new, Collectors.toList()));
            if (byPath.isEmpty()) {
                left.keySet().forEach(path -> byPath.put(path, output.problems()));
            }
            if (!dropImportsAndAnnotations(byPath) && !dropFiles(byPath)) {
                byPath.forEach(this::exciseBodies);
            }
        }
        return Map.of();
    }

    private boolean dropImportsAndAnnotations(Map<String, List<CompileProblem>> byPath) {
        boolean any = false;
        for (Map.Entry<String, List<CompileProblem>> file : byPath.entrySet()) {
            Map<ErrorSite, String> sites = new HashMap<>();
            for (CompileProblem problem : file.getValue()) {
                ErrorSite site = problem.site();
                if (site != null
                        && site.kind() != ErrorSite.Kind.BODY
                        && problem.path().equals(file.getKey())) {
                    sites.put(site, "");
                    if (site.kind() == ErrorSite.Kind.IMPORT) {
                        droppedImports
                                .computeIfAbsent(file.getKey(), path -> new ArrayList<>())
                                .add(problem);
                    }
                }
            }
            any |= excise(file.getKey(), sites);
        }
        return any;
    }

    private boolean dropFiles(Map<String, List<CompileProblem>> byPath) {
        Map<SourceOutline, List<CompileProblem>> lost = new LinkedHashMap<>();
        byPath.forEach((path, own) -> {
            if (build.rules.mustCompile()
                    || !own.stream().allMatch(problem -> problem.liesIn(ErrorSite.Kind.BODY))
                    || excisions.getOrDefault(path, 0) >= EXCISIONS_AT_MOST) {
                lost.put(file(path), rootCauses(file(path), own));
            }
        });
        lost.forEach(this::drop);
        return !lost.isEmpty();
    }

    private void drop(SourceOutline file, List<CompileProblem> problems) {
        Stream<CompileProblem> earlier =
                bodies.stream().filter(body -> body.path.equals(file.path())).flatMap(body -> body.problems.stream());
        Stream<CompileProblem> inOwnCode =
                problems.stream().filter(problem -> !problem.excerpt().contains(NotCompiled.class.getName()));
        List<CompileProblem> all = Stream.concat(inOwnCode, earlier)
                .distinct()
                .limit(CompilerRuns.PROBLEMS_AT_MOST)
                .toList();
        failures.add(new FailedFile(file, all.isEmpty() ? problems : all));
        bodies.removeIf(body -> body.path.equals(file.path()));
        left.remove(file.path());
    }

    private void exciseBodies(String path, List<CompileProblem> problems) {
        Map<ErrorSite, String> sites = new HashMap<>();
        problems.stream()
                .collect(Collectors.groupingBy(problem -> siteOf(problem).start(), TreeMap::new, Collectors.toList()))
                .values()
                .forEach(inOneBody -> {
                    ErrorSite site = siteOf(inOneBody.get(0));
                    BrokenBody body = new BrokenBody(path, site.name(), rootCauses(file(path), inOneBody));
                    bodies.add(body);
                    sites.put(site, "throw new " + NotCompiled.class.getName() + "(" + build.number(body) + ");");
                });
        excisions.merge(path, 1, Integer::sum);
        excise(path, sites);
    }

    private boolean excise(String path, Map<ErrorSite, String> sites) {
        String before = Objects.requireNonNull(left.get(path));
        String after = SourceExcision.apply(before, sites);
        left.put(path, after);
        return !after.equals(before);
    }

    /** Where a helper or an import was left out, its problems stand before the errors that its absence may have caused. */
    private List<CompileProblem> rootCauses(SourceOutline file, List<CompileProblem> own) {
        List<CompileProblem> unknown =
                own.stream().filter(CompileProblem::isUnknownName).toList();
        boolean inBody = own.stream().allMatch(problem -> problem.liesIn(ErrorSite.Kind.BODY));
        List<CompileProblem> inherited = Stream.concat(failures.stream(), unusableClasses.stream())
                .filter(helper -> helper.isNeededBy(file))
                .filter(helper ->
                        !inBody || helper.file().types().stream().anyMatch(type -> names(unknown, type.name())))
                .flatMap(helper -> helper.problems().stream())
                .toList();
        Stream<CompileProblem> imports = droppedImports.getOrDefault(file.path(), List.of()).stream()
                .filter(line -> mayHaveOffered(siteOf(line).name(), unknown));
        boolean knockOn = !inherited.isEmpty() && !unknown.isEmpty();
        return Stream.concat(knockOn ? Stream.empty() : Stream.concat(imports, own.stream()), inherited.stream())
                .distinct()
                .limit(CompilerRuns.PROBLEMS_AT_MOST)
                .toList();
    }

    /** The star of a package stands for any class, and that of a class for any method. */
    private static boolean mayHaveOffered(String imported, List<CompileProblem> unknown) {
        if (!imported.endsWith("*")) {
            return names(unknown, BinaryNames.simple(imported));
        }
        String symbol = imported.matches(".*\\.\\p{Lu}\\w*\\.\\*") ? "method" : "(class|variable) \\p{Lu}";
        return unknown.stream().anyMatch(problem -> problem.message().matches("(?s).*symbol: +" + symbol + ".*"));
    }

    private static boolean names(List<CompileProblem> unknown, String name) {
        Pattern word = Pattern.compile("\\b" + Pattern.quote(name) + "\\b");
        return unknown.stream()
                .anyMatch(problem -> word.matcher(problem.message() + " " + problem.excerpt())
                        .find());
    }

    private SourceOutline file(String path) {
        return Objects.requireNonNull(files.get(path));
    }

    private static ErrorSite siteOf(CompileProblem problem) {
        return Objects.requireNonNull(problem.site());
    }
}
