package bitgrade.harness.cli;

import bitgrade.harness.export.ResultFiles;
import bitgrade.harness.intake.Handin;
import bitgrade.harness.intake.Submission;
import bitgrade.harness.result.ClassResult;
import bitgrade.harness.result.StudentResult;
import bitgrade.harness.text.UserError;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;

/** Grades students side by side and writes each result as it comes. A fault with one does not stop the others. */
final class ClassRun {
    private final Function<Submission, StudentResult> grader;
    private final Path out;
    private final Locale language;
    private final Terminal terminal;
    private final ResultFiles files;
    private final Summary summary;

    ClassRun(Function<Submission, StudentResult> grader, Path out, Locale language, Terminal terminal) {
        this.grader = grader;
        this.out = out;
        this.language = language;
        this.terminal = terminal;
        this.files = new ResultFiles(language);
        this.summary = new Summary(terminal, language);
    }

    Exit run(List<Handin> handins, int jobs) {
        ExecutorService threads = Executors.newFixedThreadPool(jobs);
        try {
            List<CompletableFuture<StudentResult>> pending = handins.stream()
                    .map(handin -> CompletableFuture.supplyAsync(() -> grade(handin), threads))
                    .toList();
            ClassResult results = collect(handins, pending);
            Path index = files.write(out, results);
            summary.cohort(results);
            summary.report(index);
            return results.ungraded().isEmpty() ? Exit.OK : Exit.GRADER_FAULT;
        } finally {
            threads.shutdownNow();
        }
    }

    private StudentResult grade(Handin handin) {
        StudentResult result = grader.apply(handin.read(language));
        files.write(ResultFiles.folderOf(out, handin.id()), result);
        return result;
    }

    private ClassResult collect(List<Handin> handins, List<CompletableFuture<StudentResult>> pending) {
        List<StudentResult> students = new ArrayList<>();
        List<String> ungraded = new ArrayList<>();
        for (int i = 0; i < handins.size(); i++) {
            try {
                StudentResult result = pending.get(i).join();
                students.add(result);
                summary.row(result);
            } catch (CompletionException e) {
                if (e.getCause() instanceof UserError error) {
                    throw error;
                }
                ungraded.add(handins.get(i).id());
                terminal.fault(handins.get(i).id() + " was not graded.", e);
            }
        }
        return new ClassResult(students, ungraded);
    }
}
