package bitgrade.harness.output.terminal;

import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;

/** Shows how many students are done, the time taken and the time left. */
public final class ProgressDisplay {
    /** Asking the terminal for its width would take a native library. */
    private static final int WIDTH = 72;

    private static final Duration REDRAW = Duration.ofMillis(500);
    private static final Duration BETWEEN_LINES = Duration.ofSeconds(10);

    private ProgressDisplay() {}

    /** A bar below the other lines on a terminal, and elsewhere a plain line now and then. */
    public static ProgressBar start(Terminal terminal, int students) {
        ProgressBarBuilder builder = new ProgressBarBuilder()
                .setTaskName("Grading")
                .setInitialMax(students)
                .setStyle(ProgressBarStyle.ASCII);
        if (terminal.interactive()) {
            return builder.continuousUpdate()
                    .setUpdateIntervalMillis((int) REDRAW.toMillis())
                    .setConsumer(new DelegatingProgressBarConsumer(terminal::status, WIDTH) {
                        @Override
                        public void close() {
                            terminal.status("");
                        }
                    })
                    .build();
        }
        return builder.setUpdateIntervalMillis((int) BETWEEN_LINES.toMillis())
                .setRenderer((state, width) -> line(state.getCurrent(), students, state.getTotalElapsed()))
                .setConsumer(
                        new DelegatingProgressBarConsumer(line -> line.lines().forEach(terminal::say), WIDTH))
                .build();
    }

    /** Empty at the start and the end, where there is nothing to estimate. */
    public static String line(long done, long students, Duration taken) {
        if (done == 0 || done == students) {
            return "";
        }
        Duration left = taken.multipliedBy(students - done).dividedBy(done);
        return "Done: " + done + " of " + students + ". Time left: about "
                + (left.toMinutes() < 2 ? left.toSeconds() + " s." : left.toMinutes() + " min.");
    }
}
