package bitgrade.harness.cli.command;

import bitgrade.harness.cli.arguments.CommandArguments;
import bitgrade.harness.grading.ExerciseResultCache;
import bitgrade.harness.grading.Grader;
import bitgrade.harness.intake.watch.SaveWatcher;
import bitgrade.harness.model.result.StudentResult;
import bitgrade.harness.model.submission.Submission;
import bitgrade.harness.output.export.ResultFiles;
import bitgrade.harness.output.terminal.Terminal;
import bitgrade.harness.output.terminal.TerminalSummary;
import bitgrade.harness.support.text.MendableFailures;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;

/** Checks at once and then after each save, until the process is told to end or the thread is interrupted. */
final class WatchLoop {
    private final Grader grader;
    private final Supplier<ResultFiles> files;
    private final Path out;
    private final Terminal terminal;
    private final TerminalSummary summary;
    private final ExerciseResultCache verdicts = new ExerciseResultCache();
    private List<String> notes = List.of();
    private List<Submission.Source> sources = List.of();
    private volatile boolean ending;

    WatchLoop(Grader grader, Supplier<ResultFiles> files, CommandArguments arguments, Terminal terminal) {
        this.grader = grader;
        this.files = files;
        this.out = arguments.out();
        this.terminal = terminal;
        this.summary = new TerminalSummary(terminal, arguments.language());
    }

    void run(SaveWatcher saves) {
        Thread onCtrlC = new Thread(this::end);
        Runtime.getRuntime().addShutdownHook(onCtrlC);
        try {
            check(saves.current(), true);
            while (!ending) {
                check(saves.next(), false);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            if (!ending) {
                Runtime.getRuntime().removeShutdownHook(onCtrlC);
            }
        }
    }

    /** A failure of the first check ends the run, as the call itself may be wrong. A later one may pass. */
    private void check(Submission work, boolean first) {
        try {
            tell(work, grader.grade(work, verdicts), first);
        } catch (RuntimeException e) {
            if (ending) {
                return;
            }
            if (first) {
                throw e;
            }
            MendableFailures.in(e)
                    .ifPresentOrElse(
                            error -> terminal.warn(String.valueOf(error.getMessage())),
                            () -> terminal.fault("This save was not checked.", e));
            summary.watching();
        }
    }

    private void tell(Submission work, StudentResult result, boolean first) {
        // An IDE that builds after each save changes class files, and with them nothing that is worth telling.
        boolean news = first
                || !verdicts.renewed().isEmpty()
                || !result.notes().equals(notes)
                || !work.sources().equals(sources);
        notes = result.notes();
        sources = work.sources();
        Path page;
        synchronized (this) {
            // Ctrl-C kills the worker too, and what that does to a verdict must not be stored.
            if (ending) {
                return;
            }
            page = files.get().write(out, result);
        }
        if (news) {
            if (!first) {
                summary.again(verdicts.renewed());
            }
            summary.student(result);
            summary.report(page);
            summary.watching();
        }
    }

    /** Waits for files that are being written. */
    private synchronized void end() {
        ending = true;
        grader.close();
    }
}
