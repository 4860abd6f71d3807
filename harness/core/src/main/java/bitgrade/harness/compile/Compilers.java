package bitgrade.harness.compile;

import bitgrade.harness.compile.javac.JavacPool;
import bitgrade.harness.compile.javac.JavacSession;
import bitgrade.harness.compile.javac.Outline;
import bitgrade.harness.intake.Submission;
import bitgrade.harness.text.Texts;
import java.time.Duration;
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

    /** Starts a compiler before anything else is ready, since a cold one is the longest wait of a single check. */
    public static void startEarly() {
        JavacPool.startEarly();
    }

    /** Compiles what can be compiled, and looks for a solution to each interface. */
    public Program compile(Submission submission, List<Class<?>> interfaces) {
        Notes notes = new Notes(texts);
        Map<String, String> sourceTexts = new TreeMap<>();
        submission.sources().stream()
                .filter(source -> !Layout.isDescriptor(source.path()))
                .forEach(source -> sourceTexts.putIfAbsent(source.path(), source.text()));
        if (sourceTexts.isEmpty()) {
            SourceChoice none = new SourceChoice(List.of(), sourceTexts, api, SourceChoice.LIKELIEST_FIRST);
            ClassChoice classes = new ClassChoice(submission.classes(), none, api, texts, notes);
            return Assembly.of(new Build(none, classes, Map.of(), List.of(), api), Map.of(), interfaces, texts, notes);
        }
        try (JavacSession javac = pool.open()) {
            SourceBuild rounds = new SourceBuild(javac, texts);
            List<Outline> outlines = rounds.outline(sourceTexts);
            SourceChoice sources = new SourceChoice(outlines, sourceTexts, api, SourceChoice.LIKELIEST_FIRST);
            ClassChoice classes = new ClassChoice(submission.classes(), sources, api, texts, notes);
            Build common = rounds.build(sources, classes, api);
            Views views = new Views(outlines, sourceTexts, api, sources);
            Map<Class<?>, Build> own = new LinkedHashMap<>();
            for (Class<?> wanted : interfaces) {
                views.ownTo(wanted)
                        .filter(view -> !rounds.hasGivenUp())
                        .ifPresent(view -> own.put(wanted, rounds.build(view, classes, api)));
            }
            return Assembly.of(common, own, interfaces, texts, notes);
        }
    }

    /** Ends every compiler process. */
    @Override
    public void close() {
        pool.close();
    }
}
