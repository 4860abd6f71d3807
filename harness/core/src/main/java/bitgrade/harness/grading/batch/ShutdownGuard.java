package bitgrade.harness.grading.batch;

import java.util.concurrent.locks.LockSupport;

/** Ctrl-C and a scheduler's signal kill the workers too. What that does to a verdict must not be stored. */
final class ShutdownGuard {
    private ShutdownGuard() {}

    /** Never returns once the JVM is on its way out. */
    static void waitIfBegun() {
        while (hasBegun()) {
            LockSupport.park();
        }
    }

    private static boolean hasBegun() {
        try {
            Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
            return false;
        } catch (IllegalStateException shuttingDown) {
            return true;
        }
    }
}
