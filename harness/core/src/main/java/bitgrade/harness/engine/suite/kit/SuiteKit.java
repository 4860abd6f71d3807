package bitgrade.harness.engine.suite.kit;

import static java.nio.charset.StandardCharsets.UTF_8;

import bitgrade.harness.compile.syntax.SourceOutline;
import bitgrade.harness.engine.KitParts;
import bitgrade.harness.engine.stubs.ClassStubs;
import bitgrade.harness.engine.suite.definition.CourseFiles;
import bitgrade.harness.engine.suite.definition.ModelOutline;
import bitgrade.harness.engine.suite.definition.ProvenTest;
import bitgrade.harness.engine.suite.definition.Suite;
import bitgrade.harness.engine.suite.definition.TestClass;
import bitgrade.harness.engine.suite.definition.TestLibrary;
import bitgrade.harness.engine.suite.definition.TestSources;
import bitgrade.harness.engine.suite.project.CourseJars;
import bitgrade.harness.engine.suite.project.DataFiles;
import bitgrade.harness.engine.suite.proof.ModelBuild;
import bitgrade.harness.engine.suite.proof.SuiteProof;
import bitgrade.harness.model.assignment.CourseRules;
import bitgrade.harness.support.classfile.BinaryNames;
import bitgrade.harness.support.text.Messages;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;

/** What students get of a suite: the tests that they may see, the course's files, and stubs. */
public final class SuiteKit implements KitParts {
    private static final Pattern DISABLED = Pattern.compile("(?m)^[ \\t]*@(Disabled|Ignore)(\\(\".*\"\\))?[ \\t]*$");

    private static final Map<TestLibrary, String> ARTIFACTS = Map.of(
            TestLibrary.JUNIT4, "org.junit.vintage:junit-vintage-engine:6.1.3",
            TestLibrary.HAMCREST, "org.hamcrest:hamcrest:3.0",
            TestLibrary.ASSERTJ, "org.assertj:assertj-core:3.27.7");

    private final SuiteProof proof;
    private final Map<String, TestClass> classes;
    private final CourseRules rules;
    private final Suite visible;

    /** The classes are by the ids of their exercises. Of their tests, only those shown are in the kit. */
    public SuiteKit(SuiteProof proof, Map<String, TestClass> classes, List<ProvenTest> shown, CourseRules rules) {
        this.proof = proof;
        this.classes = classes;
        this.rules = rules;
        Suite whole = proof.suite();
        VisibleTests tests = new VisibleTests(proof, shown);
        Set<String> runnable = shown.stream().map(ProvenTest::uniqueId).collect(Collectors.toSet());
        SortedMap<String, String> texts = tests.texts();
        SortedSet<String> words = new TreeSet<>(whole.tests().words());
        words.retainAll(texts.values().stream()
                .flatMap(text -> Stream.of(text.split("[^\\p{javaJavaIdentifierPart}]+")))
                .collect(Collectors.toSet()));
        this.visible = new Suite(
                whole.name(),
                new TestSources(
                        texts, whole.tests().types(), words, whole.tests().libraries()),
                new CourseFiles(
                        whole.course().provided(),
                        whole.course().testLibraries(),
                        dataFor(tests),
                        whole.course().resourceRoots()),
                new ModelOutline(
                        whole.model().types(),
                        whole.model().uses().stream()
                                .filter(use -> tests.has(use.path(), use.line()))
                                .toList()),
                whole.permits(),
                classes.values().stream()
                        .map(each -> new TestClass(
                                each.className(),
                                each.needs(),
                                each.statement(),
                                each.tests().stream()
                                        .map(test -> runnable.containsAll(test.selected()) ? test : withheld(test))
                                        .toList()))
                        .toList());
    }

    @Override
    public Map<String, byte[]> checkerFiles(Predicate<String> inChecker) {
        Map<String, byte[]> files = TestLibrary.filesOf(visible.tests().libraries());
        files.keySet().removeIf(inChecker);
        files.putAll(new StoredSuite(List.copyOf(classes.keySet()), visible).file(inChecker));
        return files;
    }

    @Override
    public Starter starter(Locale language) {
        ModelBuild build = proof.build();
        Map<String, byte[]> files = new TreeMap<>(visible.course().data());
        files.keySet().removeIf(path -> path.startsWith(CourseJars.RESOURCE_ROOT));
        build.stubs(ClassStubs.Body.throwing(
                        Messages.of(SuiteKit.class, language).get("unwritten")))
                .forEach((path, text) -> files.put("src/main/java/" + path, text.getBytes(UTF_8)));
        build.roles()
                .given()
                .forEach(file -> files.put(
                        "given/" + pathOf(file),
                        Objects.requireNonNull(build.project().sources().get(file.path()))
                                .getBytes(UTF_8)));
        for (SourceOutline file : build.roles().tests()) {
            Optional.ofNullable(visible.tests().texts().get(file.path()))
                    .map(text -> rules.runDisabled() ? DISABLED.matcher(text).replaceAll("") : text)
                    .ifPresent(text -> files.put("src/test/java/" + pathOf(file), text.getBytes(UTF_8)));
        }
        build.project().jars().forEach((path, jar) -> {
            if (!new CourseJars(Map.of(path, jar)).classes().isEmpty()) {
                files.put("lib/" + FilenameUtils.getName(path), jar);
            }
        });
        Map<String, Start> starts = new LinkedHashMap<>();
        classes.forEach((id, each) -> starts.put(
                id,
                new Start(
                        BinaryNames.simple(each.needs().get(0)),
                        "src/main/java/" + ClassStubs.pathOf(each.needs().get(0)),
                        BinaryNames.simple(each.className()),
                        true)));
        return new Starter(
                files,
                starts,
                visible.tests().libraries().stream()
                        .filter(ARTIFACTS::containsKey)
                        .map(ARTIFACTS::get)
                        .toList());
    }

    /** Without the files that only a hidden test names, by their own name or their folder's. */
    private SortedMap<String, byte[]> dataFor(VisibleTests tests) {
        Set<String> hidden = new HashSet<>(DataFiles.namesIn(List.of(tests.removed())));
        hidden.removeAll(DataFiles.namesIn(tests.texts().values()));
        Set<String> named = DataFiles.namesIn(tests.texts().values());
        SortedMap<String, byte[]> data = new TreeMap<>(proof.suite().course().data());
        data.keySet()
                .removeIf(path -> !named.contains(FilenameUtils.getName(path))
                        && Stream.of(path.replaceFirst(".*\\bresources/", "").split("/"))
                                .anyMatch(name ->
                                        hidden.contains(name) || hidden.contains(FilenameUtils.getBaseName(name))));
        return data;
    }

    /** The name of one run of a method may hold its arguments and its answer. */
    private static ProvenTest withheld(ProvenTest test) {
        return new ProvenTest(
                test.id(),
                test.id().endsWith("]") ? test.id() : test.name(),
                test.weight(),
                test.hidden(),
                new ProvenTest.Place("", 0, 0),
                List.of(),
                0,
                List.of());
    }

    private static String pathOf(SourceOutline file) {
        return (file.packageName().isEmpty() ? "" : file.packageName().replace('.', '/') + "/")
                + FilenameUtils.getName(file.path());
    }
}
