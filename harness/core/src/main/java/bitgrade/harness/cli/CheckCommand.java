package bitgrade.harness.cli;

import bitgrade.harness.assignment.Assignment;
import bitgrade.harness.catalogue.Catalogue;
import bitgrade.harness.ci.Actions;
import bitgrade.harness.compile.Compilers;
import bitgrade.harness.export.AtomicFile;
import bitgrade.harness.export.ResultFiles;
import bitgrade.harness.grader.Grader;
import bitgrade.harness.intake.Handin;
import bitgrade.harness.intake.HiddenWork;
import bitgrade.harness.intake.Submission;
import bitgrade.harness.result.StudentResult;
import bitgrade.harness.watch.Saves;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Grades one submission. */
final class CheckCommand implements Command {
    @Override
    public Usage usage() {
        return new Usage(
                "check",
                List.of("SUBMISSION"),
                "grade one student's folder, zip, jar or .java file",
                List.of(
                        Flag.ASSIGNMENT,
                        Flag.PACK,
                        Flag.ONLY,
                        Flag.SEED,
                        Flag.LANG,
                        Flag.OUT,
                        Flag.WATCH,
                        Flag.TEMPLATES,
                        Flag.SANDBOX));
    }

    @Override
    public Exit run(Call call, Terminal terminal) {
        Compilers.startEarly();
        Catalogue catalogue = call.catalogue();
        Assignment assignment = call.assignment(catalogue);
        Grader.Settings settings = new Grader.Settings(call.sandbox(), 1, call.language(), terminal::warn);
        Path project = Path.of(call.operands().isEmpty() ? "." : call.operands().get(0));
        HiddenWork.refuseInSubmission(project, call.out());
        Handin handin = Handin.at(project, call.out());
        // Jackson and FreeMarker are slow to load, so they do it while the submission compiles,
        // unless there are templates to try first.
        CompletableFuture<ResultFiles> files = call.has(Flag.TEMPLATES)
                ? CompletableFuture.completedFuture(new ResultFiles(call.language(), call.templates()))
                : CompletableFuture.supplyAsync(() -> ResultFiles.warmedUp(call.language()));
        AtomicFile.createFolder(call.out());
        Submission submission;
        StudentResult result;
        try (Grader grader = new Grader(catalogue, assignment, settings)) {
            if (call.has(Flag.WATCH)) {
                new WatchRun(grader, files::join, call, terminal).run(new Saves(project, call.out(), call.language()));
                return Exit.OK;
            }
            submission = handin.read(call.language());
            result = grader.grade(submission);
        }
        Summary summary = new Summary(terminal, call.language());
        summary.student(result);
        summary.report(files.join().write(call.out(), result));
        Actions.in(System.getenv(), call.language()).ifPresent(actions -> {
            actions.summarise(result, terminal::warn);
            actions.annotations(result, submission, project).forEach(terminal::command);
        });
        return result.fullMarks() ? Exit.OK : Exit.POINTS_LOST;
    }
}
