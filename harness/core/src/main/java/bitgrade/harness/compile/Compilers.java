package bitgrade.harness.compile;

import bitgrade.harness.compile.javac.JavacPool;
import bitgrade.harness.compile.javac.JavacSession;
import bitgrade.harness.intake.Submission;
import bitgrade.harness.text.Texts;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** Turns submissions into programs, for any number of threads at once. */
public final class Compilers implements AutoCloseable {
    private static final Duration CPU_LIMIT = Duration.ofSeconds(20);

    private final Api api;
    private final JavacPool pool;
    private final Texts texts;

    /**
     * Starts no process yet.
     *
     * @param apiClasses the class files that students compile against, by binary name
     * @param processes how many compilers may run at once
     */
    public Compilers(Map<String, byte[]> apiClasses, int processes, Locale language) {
        this(apiClasses, new JavacPool(processes, CPU_LIMIT), language);
    }

    Compilers(Map<String, byte[]> apiClasses, JavacPool pool, Locale language) {
        this.api = Api.of(apiClasses);
        this.pool = pool;
        this.texts = Texts.beside(Compilers.class, language);
    }

    /** Starts one compiler in the background, and does not wait for it. */
    public void warmUp() {
        pool.warmUp();
    }

    /** Compiles what can be compiled, and looks for a solution to each interface. */
    public Program compile(Submission submission, List<Class<?>> interfaces) {
        Notes notes = new Notes(texts);
        Build build = build(submission, notes);
        Finder finder = new Finder(build, texts, notes);
        Map<Class<?>, Lookup> solutions = new LinkedHashMap<>();
        interfaces.forEach(wanted -> solutions.put(wanted, finder.find(wanted)));
        finder.noteOtherFailures();
        return new Program(build.runnableClasses(), Collections.unmodifiableMap(solutions), notes.list());
    }

    private Build build(Submission submission, Notes notes) {
        Map<String, String> sourceTexts = new TreeMap<>();
        submission.sources().stream()
                .filter(source -> !Layout.isDescriptor(source.path()))
                .forEach(source -> sourceTexts.putIfAbsent(source.path(), source.text()));
        if (sourceTexts.isEmpty()) {
            SourceChoice none = new SourceChoice(List.of(), sourceTexts, api, notes);
            ClassChoice classes = new ClassChoice(submission.classes(), none, api, texts, notes);
            return new Build(none, classes, Map.of(), List.of(), api);
        }
        try (JavacSession javac = pool.open()) {
            SourceBuild rounds = new SourceBuild(javac, texts);
            SourceChoice sources = new SourceChoice(rounds.outline(sourceTexts), sourceTexts, api, notes);
            ClassChoice classes = new ClassChoice(submission.classes(), sources, api, texts, notes);
            Map<String, byte[]> classPath = new TreeMap<>(classes.usable());
            classPath.putAll(api.files());
            Map<String, byte[]> compiled = rounds.compile(sources, classPath, classes.failures());
            return new Build(sources, classes, compiled, rounds.failures, api);
        }
    }

    /** Ends every compiler process. */
    @Override
    public void close() {
        pool.close();
    }
}
