package bitgrade.harness.compile;

import bitgrade.harness.assignment.CompileRules;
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

/** Turns submissions into programs, for any number of threads at once. */
public final class Compilers implements AutoCloseable {
    private static final Duration CPU_LIMIT = Duration.ofSeconds(20);

    private final Api api;
    private final JavacPool pool;
    private final CompileRules rules;
    private final Texts texts;

    /**
     * Starts no process yet.
     *
     * @param apiClasses the class files that students compile against, by binary name
     * @param processes how many compilers may run at once
     */
    public Compilers(Map<String, byte[]> apiClasses, CompileRules rules, int processes, Locale language) {
        this(apiClasses, rules, new JavacPool(processes, CPU_LIMIT), language);
    }

    Compilers(Map<String, byte[]> apiClasses, CompileRules rules, JavacPool pool, Locale language) {

        this.rules = rules;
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
        ErrorWording wording = new ErrorWording(texts, rules.release());
        List<Submission.Source> given = submission.sources().stream()
                .filter(source -> !Layout.isDescriptor(source.path()))
                .toList();
        if (given.isEmpty()) {
            SourceChoice none = new SourceChoice(List.of(), Map.of(), api);
            ClassChoice classes = new ClassChoice(submission, none, api, rules.release(), texts);
            return new Assembly(submission, interfaces, wording, notes)
                    .of(new Build(none, classes, Map.of(), List.of(), List.of(), api), Map.of(), List.of());
        }
        try (JavacSession javac = pool.open()) {
            SourceBuild compiler = new SourceBuild(javac, rules, texts);
            Readings readings = new Readings(given, compiler::outline, notes);
            CopyEvidence evidence = new CopyEvidence(submission);
            List<Outline> outlines = SourceChoice.likeliestFirst(readings.outlines(), evidence);
            SourceChoice sources = new SourceChoice(outlines, readings.texts(), api);
            ClassChoice classes = new ClassChoice(submission, sources, api, rules.release(), texts);
            Build common = compiler.build(sources, classes, api);
            Views views = new Views(outlines, readings.texts(), api, sources, evidence);
            Map<Class<?>, Build> own = new LinkedHashMap<>();
            for (Class<?> wanted : interfaces) {
                views.ownTo(wanted)
                        .filter(view -> !compiler.hasGivenUp())
                        .ifPresent(view -> own.put(wanted, compiler.build(view, classes, api)));
            }
            return new Assembly(submission.reread(readings.sources), interfaces, wording, notes)
                    .of(common, own, compiler.bodies);
        }
    }

    /** Ends every compiler process. */
    @Override
    public void close() {
        pool.close();
    }
}
