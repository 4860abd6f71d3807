package bitgrade.harness.cli.command;

import bitgrade.harness.grading.batch.ClassListener;
import bitgrade.harness.grading.batch.RunOutcome;
import bitgrade.harness.grading.folder.Shard;
import bitgrade.harness.model.result.StudentResult;
import bitgrade.harness.output.terminal.ProgressDisplay;
import bitgrade.harness.output.terminal.Terminal;
import bitgrade.harness.output.terminal.TerminalSummary;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import me.tongfei.progressbar.ProgressBar;

/** Tells the grading of a class on the terminal. */
public final class TerminalClassListener implements ClassListener {
    private final Terminal terminal;
    private TerminalSummary summary;
    private Optional<ProgressBar> bar = Optional.empty();

    public TerminalClassListener(Terminal terminal, Locale language) {
        this.terminal = terminal;
        this.summary = new TerminalSummary(terminal, language);
    }

    @Override
    public void notice(String text) {
        terminal.warn(text);
    }

    @Override
    public void language(Locale language) {
        summary = new TerminalSummary(terminal, language);
    }

    @Override
    public void fault(String student, Throwable fault) {
        terminal.fault(student + " was not graded.", fault);
        bar.ifPresent(ProgressBar::step);
    }

    @Override
    public void begun(int kept, int due) {
        if (kept > 0) {
            summary.kept(kept, due);
        }
        bar = due == 0 ? Optional.empty() : Optional.of(ProgressDisplay.start(terminal, due));
    }

    @Override
    public void graded(StudentResult result) {
        summary.row(result);
        bar.ifPresent(ProgressBar::step);
    }

    @Override
    public void ended() {
        bar.ifPresent(ProgressBar::close);
    }

    @Override
    public void shardFinished(Shard shard, RunOutcome outcome) {
        tell(outcome);
        summary.shard(shard.toString());
    }

    @Override
    public void classFinished(RunOutcome outcome, Path page) {
        tell(outcome);
        summary.report(page);
    }

    @Override
    public void upload(Path file) {
        terminal.say("To upload: " + file);
    }

    private void tell(RunOutcome outcome) {
        outcome.outcomes().forEach(each -> each.movedFrom().ifPresent(before -> summary.moved(each.result(), before)));
        summary.wholeClass(outcome.results());
    }
}
