package bitgrade.harness.grading.batch;

import bitgrade.harness.grading.folder.StudentOutcome;
import bitgrade.harness.intake.UnreadSubmission;
import bitgrade.harness.support.text.MendableFailures;
import bitgrade.harness.support.text.UserError;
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
import org.jspecify.annotations.Nullable;

/** Grades students side by side and writes each result as it comes. A fault with one does not stop the others. */
public final class ParallelGrading {
    private final IncrementalGrader grader;
    private final int jobs;
    private final ClassListener listener;
    private final Map<String, StudentOutcome> outcomes = new ConcurrentHashMap<>();
    private final AtomicReference<@Nullable UserError> stop = new AtomicReference<>();

    public ParallelGrading(IncrementalGrader grader, int jobs, ClassListener listener) {
        this.grader = grader;
        this.jobs = jobs;
        this.listener = listener;
    }

    public RunOutcome run(List<UnreadSubmission> submissions) {
        // Those who are kept go first, or they would spoil the estimate of the time left.
        forEach(submissions, unread -> grader.keep(unread).ifPresent(kept -> outcomes.put(unread.id(), kept)));
        List<UnreadSubmission> due = without(submissions);
        listener.begun(outcomes.size(), due.size());
        try {
            forEach(due, this::grade);
        } finally {
            listener.ended();
        }
        return new RunOutcome(
                submissions.stream()
                        .map(unread -> outcomes.get(unread.id()))
                        .filter(Objects::nonNull)
                        .toList(),
                without(submissions).stream().map(UnreadSubmission::id).toList());
    }

    private List<UnreadSubmission> without(List<UnreadSubmission> submissions) {
        return submissions.stream()
                .filter(unread -> !outcomes.containsKey(unread.id()))
                .toList();
    }

    private void grade(UnreadSubmission unread) {
        StudentOutcome outcome = grader.grade(unread);
        outcomes.put(unread.id(), outcome);
        listener.graded(outcome.result());
    }

    /** After an error of the user's, nobody is begun. Those under way finish, as closing the grader would fail them. */
    private void forEach(List<UnreadSubmission> submissions, Consumer<UnreadSubmission> step) {
        ExecutorService threads = Executors.newFixedThreadPool(jobs);
        try {
            List<CompletableFuture<?>> pending = new ArrayList<>();
            submissions.forEach(
                    unread -> pending.add(CompletableFuture.runAsync(() -> attempt(unread, step), threads)));
            pending.forEach(CompletableFuture::join);
        } finally {
            threads.shutdown();
        }
        UserError error = stop.get();
        if (error != null) {
            throw error;
        }
    }

    private void attempt(UnreadSubmission unread, Consumer<UnreadSubmission> step) {
        try {
            if (stop.get() == null) {
                step.accept(unread);
            }
        } catch (RuntimeException | Error e) {
            MendableFailures.in(e)
                    .ifPresentOrElse(error -> stop.compareAndSet(null, error), () -> listener.fault(unread.id(), e));
        }
    }
}
