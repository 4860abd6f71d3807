package bitgrade.harness.compile;

import bitgrade.harness.compile.bytecode.Names;
import bitgrade.harness.compile.javac.Outline;
import bitgrade.harness.compile.javac.Output;
import bitgrade.harness.compile.javac.Problem;
import bitgrade.harness.compile.javac.Site;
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
final class CompileRounds {
    /** A file whose bodies fail this often has an error that no excision mends. */
    private static final int EXCISIONS_AT_MOST = 4;

    final List<Failure> failures = new ArrayList<>();

    /** Those of the files that compile in the end. */
    final List<BrokenBody> bodies = new ArrayList<>();

    private final SourceBuild build;
    private final Map<String, Outline> files = new LinkedHashMap<>();
    private final Map<String, String> left;
    private final List<Failure> unusableClasses;
    private final Map<String, List<Problem>> droppedImports = new HashMap<>();
    private final Map<String, Integer> excisions = new HashMap<>();

    /** A method's body that was taken out, with the root causes. */
    record BrokenBody(String path, String method, List<Problem> problems) {}

    CompileRounds(SourceBuild build, SourceChoice sources, List<Failure> unusableClasses) {
        this.build = build;
        this.left = new TreeMap<>(sources.texts);
        this.unusableClasses = unusableClasses;
        sources.chosen.forEach(file -> files.put(file.path(), file));
        sources.chosen.stream().filter(file -> !file.problems().isEmpty()).forEach(file -> drop(file, file.problems()));
    }

    /** The classes of all that compiles. */
    Map<String, byte[]> run(Map<String, byte[]> classPath) {
        while (!left.isEmpty()) {
            Output output = build.compile(left, classPath);
            if (output.problems().isEmpty()) {
                return output.classes();
            }
            Map<String, List<Problem>> byPath = output.problems().stream()
                    .filter(problem -> left.containsKey(problem.path()))
                    .collect(Collectors.groupingBy(Problem::path, TreeMap::new, Collectors.toList()));
            if (byPath.isEmpty()) {
                left.keySet().forEach(path -> byPath.put(path, output.problems()));
            }
            if (!dropImportsAndAnnotations(byPath) && !dropFiles(byPath)) {
                byPath.forEach(this::exciseBodies);
            }
        }
        return Map.of();
    }

    private boolean dropImportsAndAnnotations(Map<String, List<Problem>> byPath) {
        boolean any = false;
        for (Map.Entry<String, List<Problem>> file : byPath.entrySet()) {
            Map<Site, String> sites = new HashMap<>();
            for (Problem problem : file.getValue()) {
                Site site = problem.site();
                if (site != null
                        && site.kind() != Site.Kind.BODY
                        && problem.path().equals(file.getKey())) {
                    sites.put(site, "");
                    if (site.kind() == Site.Kind.IMPORT) {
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

    private boolean dropFiles(Map<String, List<Problem>> byPath) {
        Map<Outline, List<Problem>> lost = new LinkedHashMap<>();
        byPath.forEach((path, own) -> {
            if (build.rules.mustCompile()
                    || !own.stream().allMatch(problem -> problem.liesIn(Site.Kind.BODY))
                    || excisions.getOrDefault(path, 0) >= EXCISIONS_AT_MOST) {
                lost.put(file(path), rootCauses(file(path), own));
            }
        });
        lost.forEach(this::drop);
        return !lost.isEmpty();
    }

    private void drop(Outline file, List<Problem> problems) {
        Stream<Problem> earlier =
                bodies.stream().filter(body -> body.path.equals(file.path())).flatMap(body -> body.problems.stream());
        Stream<Problem> inOwnCode =
                problems.stream().filter(problem -> !problem.excerpt().contains(NotCompiled.class.getName()));
        List<Problem> all = Stream.concat(inOwnCode, earlier)
                .distinct()
                .limit(SourceBuild.PROBLEMS_AT_MOST)
                .toList();
        failures.add(new Failure(file, all.isEmpty() ? problems : all));
        bodies.removeIf(body -> body.path.equals(file.path()));
        left.remove(file.path());
    }

    private void exciseBodies(String path, List<Problem> problems) {
        Map<Site, String> sites = new HashMap<>();
        problems.stream()
                .collect(Collectors.groupingBy(problem -> siteOf(problem).start(), TreeMap::new, Collectors.toList()))
                .values()
                .forEach(inOneBody -> {
                    Site site = siteOf(inOneBody.get(0));
                    BrokenBody body = new BrokenBody(path, site.name(), rootCauses(file(path), inOneBody));
                    bodies.add(body);
                    sites.put(site, "throw new " + NotCompiled.class.getName() + "(" + build.number(body) + ");");
                });
        excisions.merge(path, 1, Integer::sum);
        excise(path, sites);
    }

    private boolean excise(String path, Map<Site, String> sites) {
        String before = Objects.requireNonNull(left.get(path));
        String after = Excisions.apply(before, sites);
        left.put(path, after);
        return !after.equals(before);
    }

    /** Where a helper or an import was left out, its problems stand before the errors that its absence may have caused. */
    private List<Problem> rootCauses(Outline file, List<Problem> own) {
        List<Problem> unknown = own.stream().filter(Problem::isUnknownName).toList();
        boolean inBody = own.stream().allMatch(problem -> problem.liesIn(Site.Kind.BODY));
        List<Problem> inherited = Stream.concat(failures.stream(), unusableClasses.stream())
                .filter(helper -> helper.isNeededBy(file))
                .filter(helper ->
                        !inBody || helper.file().types().stream().anyMatch(type -> names(unknown, type.name())))
                .flatMap(helper -> helper.problems().stream())
                .toList();
        Stream<Problem> imports = droppedImports.getOrDefault(file.path(), List.of()).stream()
                .filter(line -> mayHaveOffered(siteOf(line).name(), unknown));
        boolean knockOn = !inherited.isEmpty() && !unknown.isEmpty();
        return Stream.concat(knockOn ? Stream.empty() : Stream.concat(imports, own.stream()), inherited.stream())
                .distinct()
                .limit(SourceBuild.PROBLEMS_AT_MOST)
                .toList();
    }

    /** The star of a package stands for any class, and that of a class for any method. */
    private static boolean mayHaveOffered(String imported, List<Problem> unknown) {
        if (!imported.endsWith("*")) {
            return names(unknown, Names.simple(imported));
        }
        String symbol = imported.matches(".*\\.\\p{Lu}\\w*\\.\\*") ? "method" : "(class|variable) \\p{Lu}";
        return unknown.stream().anyMatch(problem -> problem.message().matches("(?s).*symbol: +" + symbol + ".*"));
    }

    private static boolean names(List<Problem> unknown, String name) {
        Pattern word = Pattern.compile("\\b" + Pattern.quote(name) + "\\b");
        return unknown.stream()
                .anyMatch(problem -> word.matcher(problem.message() + " " + problem.excerpt())
                        .find());
    }

    private Outline file(String path) {
        return Objects.requireNonNull(files.get(path));
    }

    private static Site siteOf(Problem problem) {
        return Objects.requireNonNull(problem.site());
    }
}
