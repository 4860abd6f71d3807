package bitgrade.harness.compile;

import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.harness.compile.javac.JavacPool;
import bitgrade.harness.compile.sample.Adder;
import bitgrade.harness.compile.sample.Namer;
import bitgrade.harness.compile.solution.SolutionLookup;
import bitgrade.harness.engine.differential.exercise.InterfaceSpecs;
import bitgrade.harness.model.assignment.CourseRules;
import bitgrade.harness.model.submission.Submission;
import bitgrade.harness.support.classfile.ClassFiles;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Small submissions, and one compiler that all tests share. It ends with the test JVM, when its input closes. */
final class Samples {
    static final List<Class<?>> EXERCISES = List.of(Adder.class, Namer.class);
    static final Map<String, byte[]> API = ClassFiles.closure(EXERCISES);
    static final String API_PACKAGE = Adder.class.getPackageName();
    static final String IMPORT = "import " + API_PACKAGE + ".*; ";
    static final String ADDS =
            " public int add(int a, int b) { return a + b; } public long total(java.util.List<Long> v) { return 0; } ";
    static final String NAMES = " public Namer.Name name() { return null; } ";
    static final CompileTarget TARGET = new CompileTarget(
            API,
            EXERCISES.stream()
                    .collect(Collectors.toMap(
                            Class::getSimpleName, InterfaceSpecs::of, (one, other) -> one, LinkedHashMap::new)));
    static final JavacPool JAVAC = JavacPool.warm(1);

    private static final SubmissionCompiler SHARED =
            new SubmissionCompiler(TARGET, CourseRules.DEFAULT, JAVAC, Locale.ENGLISH);

    private Samples() {}

    static String adder(String name) {
        return adder(name, "");
    }

    static String adder(String name, String members) {
        return IMPORT + "public class " + name + " implements Adder {" + ADDS + members + "}";
    }

    static String namer(String name, String members) {
        return IMPORT + "public class " + name + " implements Namer {" + NAMES + members + "}";
    }

    static Submission submission(List<Submission.ClassFile> classes, String... pathsAndTexts) {
        List<Submission.Source> sources = new ArrayList<>();
        for (int i = 0; i < pathsAndTexts.length; i += 2) {
            sources.add(new Submission.Source(pathsAndTexts[i], pathsAndTexts[i + 1]));
        }
        return new Submission("sample", sources, classes);
    }

    static CompiledSubmission compile(String... pathsAndTexts) {
        return compile(List.of(), pathsAndTexts);
    }

    static CompiledSubmission compile(List<Submission.ClassFile> classes, String... pathsAndTexts) {
        return compile(submission(classes, pathsAndTexts));
    }

    static CompiledSubmission compile(Submission submission) {
        return SHARED.compile(submission);
    }

    static List<String> review(CompiledSubmission program) {
        return program.remarks().review().stream()
                .map(reason -> reason.kind().word())
                .toList();
    }

    /** The class files of the sources, as a build would leave them in a folder. */
    static List<Submission.ClassFile> built(String folder, String... pathsAndTexts) {
        List<Submission.ClassFile> files = new ArrayList<>();
        compile(pathsAndTexts)
                .classes()
                .forEach((name, bytes) ->
                        files.add(new Submission.ClassFile(folder + name.replace('.', '/') + ".class", bytes)));
        assertThat(files).isNotEmpty();
        return files;
    }

    static String found(CompiledSubmission program, Class<?> api) {
        return lookup(program, api, SolutionLookup.Found.class).className();
    }

    static String missing(CompiledSubmission program, Class<?> api) {
        return lookup(program, api, SolutionLookup.Missing.class).message();
    }

    static SolutionLookup.NotCompiled notCompiled(CompiledSubmission program, Class<?> api) {
        return lookup(program, api, SolutionLookup.NotCompiled.class);
    }

    private static <T> T lookup(CompiledSubmission program, Class<?> api, Class<T> kind) {
        assertThat(program.solutions().get(api.getSimpleName())).isInstanceOf(kind);
        return kind.cast(program.solutions().get(api.getSimpleName()));
    }
}
