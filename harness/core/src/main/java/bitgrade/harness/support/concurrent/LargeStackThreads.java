package bitgrade.harness.support.concurrent;

import bitgrade.worker.CallRunner;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.function.Supplier;

/** Threads for the judge: checks and references recurse as deep as students may. */
public final class LargeStackThreads {
    private static final ExecutorService THREADS = Executors.newCachedThreadPool(LargeStackThreads::newThread);

    private LargeStackThreads() {}

    /** Waits for the work, and throws what it throws. */
    public static <T> T call(Supplier<T> work) {
        return join(CompletableFuture.supplyAsync(work, THREADS));
    }

    /** For work that only saves time, so that nothing is lost if it fails. */
    @SuppressWarnings("FutureReturnValueIgnored")
    public static void inTheBackground(Runnable work) {
        THREADS.submit(work);
    }

    /** Does the work on so many items at once, and gives the results in their order. */
    public static <T, R> List<R> map(List<T> items, int jobs, Function<T, R> work) {
        ExecutorService threads = Executors.newFixedThreadPool(jobs, LargeStackThreads::newThread);
        try {
            List<CompletableFuture<R>> pending = items.stream()
                    .map(item -> CompletableFuture.supplyAsync(() -> work.apply(item), threads))
                    .toList();
            return pending.stream().map(LargeStackThreads::join).toList();
        } finally {
            threads.shutdownNow();
        }
    }

    private static <T> T join(CompletableFuture<T> work) {
        try {
            return work.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private static Thread newThread(Runnable task) {
        Thread thread = new Thread(null, task, "judge", CallRunner.STACK_BYTES);
        thread.setDaemon(true);
        return thread;
    }
}
