package bitgrade.harness.cli.command;

import bitgrade.harness.cli.arguments.Command;
import bitgrade.harness.cli.arguments.CommandArguments;
import bitgrade.harness.cli.arguments.ExitCode;
import bitgrade.harness.cli.arguments.Flag;
import bitgrade.harness.compile.javac.JavacPool;
import bitgrade.harness.engine.Engine;
import bitgrade.harness.grading.Grader;
import bitgrade.harness.grading.GraderSettings;
import bitgrade.harness.intake.OutputOverlap;
import bitgrade.harness.intake.UnreadSubmission;
import bitgrade.harness.intake.watch.SaveWatcher;
import bitgrade.harness.model.assignment.Assignment;
import bitgrade.harness.model.result.StudentResult;
import bitgrade.harness.model.submission.Submission;
import bitgrade.harness.output.ci.GitHubActions;
import bitgrade.harness.output.export.ResultFiles;
import bitgrade.harness.output.terminal.Terminal;
import bitgrade.harness.output.terminal.TerminalSummary;
import bitgrade.harness.sandbox.walls.SandboxMode;
import bitgrade.harness.sandbox.walls.WorkerLauncher;
import bitgrade.harness.support.files.AtomicFile;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Grades one submission. */
public final class CheckCommand implements Command {
    @Override
    public Usage usage() {
        return new Usage(
                "check",
                List.of("SUBMISSION"),
                "grade one student's folder, zip, jar or .java file",
                List.of(
                        Flag.ASSIGNMENT,
                        Flag.PACK,
                        Flag.SUITE,
                        Flag.ONLY,
                        Flag.SEED,
                        Flag.LANG,
                        Flag.OUT,
                        Flag.WATCH,
                        Flag.TEMPLATES,
                        Flag.SANDBOX));
    }

    @Override
    public ExitCode run(CommandArguments arguments, Terminal terminal) {
        Path project = Path.of(
                arguments.operands().isEmpty() ? "." : arguments.operands().get(0));
        // A jar is seldom sources, and if it is, the compiler starts when it is needed.
        if (!project.toString().endsWith(".jar")) {
            JavacPool.startEarly();
        }
        if (arguments.sandbox() != SandboxMode.OFF) {
            WorkerLauncher.probeEarly();
        }
        Engine engine = arguments.engine();
        Assignment assignment = arguments.verified(engine, terminal);
        GraderSettings settings = arguments.settings(terminal);
        OutputOverlap.refuseInSubmission(project, arguments.out());
        UnreadSubmission handin = UnreadSubmission.at(project, arguments.out());
        // Jackson and FreeMarker are slow to load, so they do it while the submission compiles,
        // unless there are templates to try first.
        CompletableFuture<ResultFiles> files = arguments.has(Flag.TEMPLATES)
                ? CompletableFuture.completedFuture(
                        new ResultFiles(arguments.language(), arguments.output().templates()))
                : CompletableFuture.supplyAsync(() -> ResultFiles.warmedUp(arguments.language()));
        AtomicFile.createFolder(arguments.out());
        Submission submission;
        StudentResult result;
        try (Grader grader = new Grader(engine, assignment, settings)) {
            if (arguments.has(Flag.WATCH)) {
                new WatchLoop(grader, files::join, arguments, terminal)
                        .run(new SaveWatcher(project, arguments.out(), arguments.language()));
                return ExitCode.OK;
            }
            submission = handin.read(arguments.language());
            result = grader.check(submission, project);
        }
        TerminalSummary summary = new TerminalSummary(terminal, arguments.language());
        summary.student(result);
        summary.report(files.join().write(arguments.out(), result));
        GitHubActions.in(System.getenv(), arguments.language()).ifPresent(actions -> {
            actions.summarise(result, terminal::warn);
            actions.annotations(result, submission, project).forEach(terminal::command);
        });
        return result.fullMarks() ? ExitCode.OK : ExitCode.POINTS_LOST;
    }
}
