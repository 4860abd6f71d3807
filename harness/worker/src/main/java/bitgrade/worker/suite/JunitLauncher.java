package bitgrade.worker.suite;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.TestEngine;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Starts JUnit with those of its engines that the judge has put on the class path: on one thread, and with no clock. */
final class JunitLauncher {
    private static final List<String> ENGINES =
            List.of("org.junit.jupiter.engine.JupiterTestEngine", "org.junit.vintage.engine.VintageTestEngine");

    private static final Map<String, String> SETTINGS = Map.of(
            "junit.jupiter.execution.timeout.mode", "disabled",
            "junit.jupiter.execution.parallel.enabled", "false",
            "junit.jupiter.execution.order.random.seed", "0",
            "junit.vintage.execution.parallel.enabled", "false",
            "junit.vintage.discovery.issue.reporting.enabled", "false",
            "junit.platform.stacktrace.pruning.enabled", "false");

    /** Kept, or its level would be forgotten. What JUnit logs would pass for what the student printed. */
    private final Logger log = Logger.getLogger("org.junit");

    private final Launcher launcher;

    JunitLauncher() {
        log.setLevel(Level.OFF);
        LauncherConfig.Builder config = LauncherConfig.builder()
                .enableTestEngineAutoRegistration(false)
                .enableLauncherSessionListenerAutoRegistration(false)
                .enableLauncherDiscoveryListenerAutoRegistration(false)
                .enablePostDiscoveryFilterAutoRegistration(false)
                .enableTestExecutionListenerAutoRegistration(false);
        for (String engine : ENGINES) {
            try {
                config.addTestEngines(Class.forName(engine)
                        .asSubclass(TestEngine.class)
                        .getConstructor()
                        .newInstance());
            } catch (ClassNotFoundException notNeeded) {
                // The suite has no test for it.
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        }
        launcher = LauncherFactory.openSession(config.build()).getLauncher();
    }

    /** The classes come from the thread's context loader. */
    void run(TestRequest request, TestExecutionListener listener) {
        List<DiscoverySelector> selectors = new ArrayList<>();
        for (String name : request.selected()) {
            selectors.add(
                    request.purpose() == TestRequest.Purpose.LIST
                            ? DiscoverySelectors.selectClass(name)
                            : DiscoverySelectors.selectUniqueId(name));
        }
        launcher.execute(
                LauncherDiscoveryRequestBuilder.request()
                        .selectors(selectors)
                        .configurationParameters(SETTINGS)
                        .build(),
                listener);
    }
}
