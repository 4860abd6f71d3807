package bitgrade.harness.grader;

import bitgrade.worker.Runner;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;

/** Threads for the judge: checks and references recurse as deep as students may. */
public final class DeepStacks {
    private static final ExecutorService THREADS = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(null, task, "judge", Runner.STACK_BYTES);
        thread.setDaemon(true);
        return thread;
    });

    private DeepStacks() {}

    /** Waits for the work, and throws what it throws. */
    public static <T> T call(Supplier<T> work) {
        try {
            return CompletableFuture.supplyAsync(work, THREADS).join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
