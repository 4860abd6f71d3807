package bitgrade.harness.engine.suite.proof;

import bitgrade.harness.compile.javac.CompilerBreakdown;
import bitgrade.harness.compile.javac.CompilerOutput;
import bitgrade.harness.compile.javac.JavacPool;
import bitgrade.harness.compile.javac.JavacSession;
import bitgrade.harness.compile.syntax.CompileProblem;
import bitgrade.harness.compile.syntax.SourceOutline;
import bitgrade.harness.engine.stubs.ClassStubs;
import bitgrade.harness.engine.suite.definition.CourseFiles;
import bitgrade.harness.engine.suite.definition.Suite;
import bitgrade.harness.engine.suite.definition.TestLibrary;
import bitgrade.harness.engine.suite.definition.TestSources;
import bitgrade.harness.engine.suite.link.SuiteLinker;
import bitgrade.harness.engine.suite.project.CourseJars;
import bitgrade.harness.engine.suite.project.DataFiles;
import bitgrade.harness.engine.suite.project.GradedTestSource;
import bitgrade.harness.engine.suite.project.SourceRoles;
import bitgrade.harness.engine.suite.project.SuiteProject;
import bitgrade.harness.model.assignment.CourseRules;
import bitgrade.harness.sandbox.walls.WorkerLauncher;
import bitgrade.harness.support.classfile.BinaryNames;
import bitgrade.harness.support.classfile.ClassGraph;
import bitgrade.harness.support.classfile.ClassInfo;
import bitgrade.harness.support.text.UserError;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A project, compiled.
 *
 * @param draft the suite before any test has run
 * @param tests the class files of the tests, as compiled against the model solution
 */
public record ModelBuild(
        SuiteProject project, SourceRoles roles, Suite draft, Map<String, byte[]> model, Map<String, byte[]> tests) {
    private static final int ERRORS_AT_MOST = 10;

    public static ModelBuild of(SuiteProject project, CourseRules rules, JavacPool pool, WorkerLauncher launcher) {
        try (JavacSession javac = pool.open()) {
            return build(project, rules.release(), javac, launcher);
        } catch (CompilerBreakdown e) {
            throw new UserError(
                    "The compiler crashed or ran out of time on " + (e.path().isEmpty() ? "it" : e.path())
                            + ". Split up its largest sources.",
                    e);
        }
    }

    private static ModelBuild build(SuiteProject project, int release, JavacSession javac, WorkerLauncher launcher)
            throws CompilerBreakdown {
        CourseJars jars = new CourseJars(project.jars());
        Map<String, String> texts = new TreeMap<>(project.sources());
        texts.putAll(GradedTestSource.neededBy(
                project.sources().values(),
                name -> jars.classes().containsKey(name)
                        || project.sources().keySet().stream().anyMatch(path -> path.endsWith("GradedTest.java"))));
        List<SourceOutline> outlines = texts.isEmpty() ? List.of() : javac.outline(texts, release);
        refuse(outlines.stream().flatMap(file -> file.problems().stream()).toList(), release);
        SourceRoles roles = SourceRoles.of(outlines, texts);
        if (roles.tests().isEmpty()) {
            throw new UserError(
                    "It holds no JUnit test. Give --suite the project that has both the tests and the model solution.");
        }
        if (roles.model().isEmpty()) {
            throw new UserError(
                    "It holds tests and no model solution. Add the sources that pass them, outside given/.");
        }
        Map<String, String> solutionTexts =
                textsOf(Stream.concat(roles.model().stream(), roles.given().stream()), texts);
        Map<String, byte[]> model =
                new TreeMap<>(classesOf(javac.compile(solutionTexts, jars.classes(), release), release));
        SortedMap<String, byte[]> testLibraries = jars.forTestsAlone(mentionsOf(model.values()));
        SortedMap<String, byte[]> provided = jars.classes();
        provided.keySet().removeAll(testLibraries.keySet());
        Set<String> givenTypes = SourceRoles.typesOf(roles.given());
        model.entrySet().stream()
                .filter(file -> givenTypes.contains(BinaryNames.topLevel(file.getKey())))
                .forEach(file -> provided.put(file.getKey(), file.getValue()));
        model.keySet().removeIf(name -> givenTypes.contains(BinaryNames.topLevel(name)));

        TestSources sources = sourcesOf(roles, texts, jars);
        SortedMap<String, byte[]> data = new TreeMap<>(project.data());
        data.putAll(jars.resources());
        List<String> roots = Stream.concat(
                        DataFiles.resourceRoots(project.data().keySet(), outlines).stream(),
                        Stream.of(CourseJars.RESOURCE_ROOT))
                .toList();
        Map<String, byte[]> classPath = new TreeMap<>(testLibraries);
        classPath.putAll(provided);
        classPath.putAll(model);
        Path libraries = launcher.jarOf(SuiteLinker.runtime(sources.libraries(), data));
        Map<String, byte[]> tests =
                classesOf(javac.compile(sources.texts(), classPath, List.of(libraries), release), release);
        Suite draft = new Suite(
                project.name(),
                sources,
                new CourseFiles(provided, testLibraries, data, roots),
                ModelUses.in(tests, outlines, model),
                new TreeSet<>(),
                List.of());
        return new ModelBuild(project, roles, draft, model, tests);
    }

    /** The sources of the classes that students must write, with no code, by their paths under a root of sources. */
    public Map<String, String> stubs(ClassStubs.Body body) {
        return new ClassStubs(model, draft.course().provided(), body)
                .of(draft.model().types());
    }

    /** The classes of the solution that a class of tests uses, through its helpers too. The one that it is named for is first. */
    List<String> neededBy(String testClass) {
        Set<String> reached = ClassGraph.reach(
                testClass, name -> tests.containsKey(name) ? mentionsOf(List.of(tests.get(name))) : Set.of());
        List<String> mentioned =
                draft.model().types().stream().filter(reached::contains).toList();
        return (mentioned.isEmpty() ? List.copyOf(draft.model().types()) : mentioned)
                .stream()
                        .sorted(Comparator.comparingInt(
                                type -> testClass.contains(BinaryNames.simple(type)) ? -type.length() : 0))
                        .toList();
    }

    /** Whether some classes of the model solution use another, directly or not. */
    public boolean reaches(List<String> from, String type) {
        return ClassGraph.reach(
                        "",
                        name -> name.isEmpty()
                                ? from
                                : model.containsKey(name) ? mentionsOf(List.of(model.get(name))) : Set.of())
                .contains(type);
    }

    private static TestSources sourcesOf(SourceRoles roles, Map<String, String> texts, CourseJars jars) {
        Set<String> modelNames = SourceRoles.typesOf(roles.model()).stream()
                .map(BinaryNames::simple)
                .collect(Collectors.toSet());
        Stream<SourceOutline> dependent =
                roles.given().stream().filter(file -> !Collections.disjoint(file.words(), modelNames));
        List<SourceOutline> compiled =
                Stream.concat(roles.tests().stream(), dependent).toList();
        SortedMap<String, String> sources = textsOf(compiled.stream(), texts);
        return new TestSources(
                sources,
                SourceRoles.typesOf(roles.tests()),
                compiled.stream().flatMap(file -> file.words().stream()).collect(Collectors.toCollection(TreeSet::new)),
                TestLibrary.mentionedIn(Stream.concat(sources.values().stream(), jars.mentions().stream())
                        .toList()));
    }

    private static SortedMap<String, String> textsOf(Stream<SourceOutline> files, Map<String, String> texts) {
        SortedMap<String, String> chosen = new TreeMap<>();
        files.forEach(file -> chosen.put(file.path(), Objects.requireNonNull(texts.get(file.path()))));
        return chosen;
    }

    private static Set<String> mentionsOf(Collection<byte[]> classes) {
        return classes.stream()
                .flatMap(file -> ClassInfo.read("", file).stream())
                .flatMap(info -> info.mentions().stream())
                .collect(Collectors.toSet());
    }

    private static Map<String, byte[]> classesOf(CompilerOutput output, int release) {
        refuse(output.problems(), release);
        return output.classes();
    }

    private static void refuse(List<CompileProblem> problems, int release) {
        if (problems.isEmpty()) {
            return;
        }
        int needs = problems.stream().mapToInt(CompileProblem::needs).max().orElse(0);
        String cure = "Mend these errors:";
        if (needs > 0) {
            cure = "It needs Java " + needs
                    + ". Run bitgrade on such a JDK, and set \"java\" in the assignment file to match:";
        } else if (problems.stream().anyMatch(CompileProblem::isUnknownPackage)) {
            cure = "Its build script never runs, so put the jars that it needs into its folder lib:";
        } else if (problems.stream().anyMatch(problem -> problem.code().contains("duplicate.class"))) {
            cure = "Keep the model solution alone in it, without starter code or students' work:";
        }
        throw new UserError("It does not compile as Java " + release + ". " + cure + "\n"
                + problems.stream()
                        .limit(ERRORS_AT_MOST)
                        .map(problem -> problem.path() + ":" + problem.line() + ": " + problem.message())
                        .collect(Collectors.joining("\n")));
    }
}
