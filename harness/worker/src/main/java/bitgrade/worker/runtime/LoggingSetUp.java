package bitgrade.worker.runtime;

import java.util.logging.Handler;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Stand-ins for the calls that set up logging, whose effects would outlive a solution's classes. */
public final class LoggingSetUp {
    private LoggingSetUp() {}

    /** A handler replaces its like, or each call would print more than the last. */
    public static void addHandler(Logger logger, Handler handler) {
        for (Handler earlier : logger.getHandlers()) {
            if (earlier.getClass().getName().equals(handler.getClass().getName())) {
                logger.removeHandler(earlier);
            }
        }
        logger.addHandler(handler);
    }

    /** The format of log lines is ignored, and any other property is barred. */
    public static @Nullable String setProperty(String key, @Nullable String value) {
        if (!key.equals("java.util.logging.SimpleFormatter.format")) {
            Meter.barred("java.lang.System.setProperty");
        }
        return null;
    }
}
