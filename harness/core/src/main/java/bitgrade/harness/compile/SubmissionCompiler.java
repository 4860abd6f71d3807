package bitgrade.harness.compile;

import bitgrade.harness.compile.javac.EarlierBuild;
import bitgrade.harness.compile.javac.JavacPool;
import bitgrade.harness.compile.javac.JavacSession;
import bitgrade.harness.compile.rounds.AlternativeReadings;
import bitgrade.harness.compile.rounds.BuildResult;
import bitgrade.harness.compile.rounds.CompilerRuns;
import bitgrade.harness.compile.rounds.ErrorWording;
import bitgrade.harness.compile.rounds.RemarkCollector;
import bitgrade.harness.compile.selection.ClassFileSelection;
import bitgrade.harness.compile.selection.CopyEvidence;
import bitgrade.harness.compile.selection.PathConventions;
import bitgrade.harness.compile.selection.PerExerciseSources;
import bitgrade.harness.compile.selection.ProvidedClasses;
import bitgrade.harness.compile.selection.SourceSelection;
import bitgrade.harness.compile.syntax.SourceOutline;
import bitgrade.harness.model.assignment.CourseRules;
import bitgrade.harness.model.exercise.SolutionSpec;
import bitgrade.harness.model.submission.Submission;
import bitgrade.harness.support.text.Messages;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Turns submissions into programs, for any number of threads at once. */
public final class SubmissionCompiler {
    private final ProvidedClasses api;
    private final Map<String, SolutionSpec> specs;
    private final JavacPool pool;
    private final CourseRules rules;
    private final Messages messages;

    public SubmissionCompiler(CompileTarget target, CourseRules rules, JavacPool pool, Locale language) {
        this.api = ProvidedClasses.of(target.provided(), target.ignored());
        this.specs = target.solutions();
        this.pool = pool;
        this.rules = rules;
        this.messages = Messages.of(SubmissionCompiler.class, language);
    }

    /** Compiles what can be compiled, and looks for a solution to each exercise. */
    public CompiledSubmission compile(Submission submission) {
        return compile(submission, EarlierBuild.none());
    }

    /** The same, sooner where little has changed. */
    public CompiledSubmission compile(Submission submission, EarlierBuild earlier) {
        RemarkCollector notes = new RemarkCollector(messages);
        ErrorWording wording = new ErrorWording(messages, rules.release());
        List<Submission.Source> given = submission.sources().stream()
                .filter(source -> !PathConventions.isDescriptor(source.path()))
                .toList();
        if (given.isEmpty()) {
            SourceSelection none = new SourceSelection(List.of(), Map.of(), api);
            ClassFileSelection classes = new ClassFileSelection(submission, none, api, rules.release(), messages);
            return new BuildAssembler(submission, specs, wording, notes)
                    .of(new BuildResult(none, classes, Map.of(), List.of(), List.of(), api), Map.of(), List.of());
        }
        try (JavacSession javac = pool.open()) {
            CompilerRuns compiler = new CompilerRuns(javac, earlier, rules, messages);
            AlternativeReadings readings = new AlternativeReadings(given, compiler::outline, notes);
            CopyEvidence evidence = new CopyEvidence(submission);
            List<SourceOutline> outlines = SourceSelection.likeliestFirst(readings.outlines(), evidence);
            SourceSelection sources = new SourceSelection(outlines, readings.texts(), api);
            ClassFileSelection classes = new ClassFileSelection(submission, sources, api, rules.release(), messages);
            BuildResult common = compiler.build(sources, classes, api);
            PerExerciseSources views = new PerExerciseSources(outlines, readings.texts(), api, sources, evidence);
            Map<SolutionSpec, BuildResult> own = new LinkedHashMap<>();
            for (SolutionSpec wanted : specs.values()) {
                views.ownTo(wanted)
                        .filter(view -> wanted.match() == SolutionSpec.Match.BY_INTERFACE && !compiler.hasGivenUp())
                        .ifPresent(view -> own.put(wanted, compiler.build(view, classes, api)));
            }
            return new BuildAssembler(submission.reread(readings.sources), specs, wording, notes)
                    .of(common, own, compiler.bodies);
        }
    }
}
