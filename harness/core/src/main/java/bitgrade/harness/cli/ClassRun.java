package bitgrade.harness.cli;

import bitgrade.harness.intake.Handin;
import bitgrade.harness.run.Marking;
import bitgrade.harness.run.Outcome;
import bitgrade.harness.run.Tally;
import bitgrade.harness.text.Mendable;
import bitgrade.harness.text.UserError;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import me.tongfei.progressbar.ProgressBar;
import org.jspecify.annotations.Nullable;

/** Grades students side by side and writes each result as it comes. A fault with one does not stop the others. */
final class ClassRun {
    private final Marking marking;
    private final int jobs;
    private final Terminal terminal;
    private final Summary summary;
    private final Map<String, Outcome> outcomes = new ConcurrentHashMap<>();
    private final AtomicReference<@Nullable UserError> stop = new AtomicReference<>();

    ClassRun(Marking marking, int jobs, Terminal terminal, Summary summary) {
        this.marking = marking;
        this.jobs = jobs;
        this.terminal = terminal;
        this.summary = summary;
    }

    Tally run(List<Handin> handins) {
        // Those who are kept go first, or they would spoil the estimate of the time left.
        forEach(handins, handin -> marking.keep(handin).ifPresent(kept -> outcomes.put(handin.id(), kept)));
        List<Handin> due = without(handins);
        if (!outcomes.isEmpty()) {
            summary.kept(outcomes.size(), due.size());
        }
        if (!due.isEmpty()) {
            try (ProgressBar bar = Progress.start(terminal, due.size())) {
                forEach(due, handin -> grade(handin, bar));
            }
        }
        return new Tally(
                handins.stream()
                        .map(handin -> outcomes.get(handin.id()))
                        .filter(Objects::nonNull)
                        .toList(),
                without(handins).stream().map(Handin::id).toList());
    }

    private List<Handin> without(List<Handin> handins) {
        return handins.stream()
                .filter(handin -> !outcomes.containsKey(handin.id()))
                .toList();
    }

    private void grade(Handin handin, ProgressBar bar) {
        try {
            Outcome outcome = marking.grade(handin);
            outcomes.put(handin.id(), outcome);
            summary.row(outcome.result());
        } finally {
            bar.step();
        }
    }

    /** After an error of the user's, nobody is begun. Those under way finish, as closing the grader would fail them. */
    private void forEach(List<Handin> handins, Consumer<Handin> step) {
        ExecutorService threads = Executors.newFixedThreadPool(jobs);
        try {
            List<CompletableFuture<?>> pending = new ArrayList<>();
            handins.forEach(handin -> pending.add(CompletableFuture.runAsync(() -> attempt(handin, step), threads)));
            pending.forEach(CompletableFuture::join);
        } finally {
            threads.shutdown();
        }
        UserError error = stop.get();
        if (error != null) {
            throw error;
        }
    }

    private void attempt(Handin handin, Consumer<Handin> step) {
        try {
            if (stop.get() == null) {
                step.accept(handin);
            }
        } catch (RuntimeException | Error e) {
            Mendable.in(e)
                    .ifPresentOrElse(
                            error -> stop.compareAndSet(null, error),
                            () -> terminal.fault(handin.id() + " was not graded.", e));
        }
    }
}
