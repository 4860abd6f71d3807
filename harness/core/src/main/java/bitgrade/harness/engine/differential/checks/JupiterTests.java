package bitgrade.harness.engine.differential.checks;

import bitgrade.harness.engine.differential.execution.PackFault;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.engine.JupiterTestEngine;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Runs checks through the JUnit Platform launcher. */
final class JupiterTests implements TestExecutionListener {
    private static final Map<String, String> SETTINGS = Map.of(
            "junit.jupiter.extensions.autodetection.enabled", "true",
            "junit.jupiter.extensions.autodetection.include", JudgeExtension.class.getName(),
            "junit.platform.stacktrace.pruning.enabled", "false");

    private static final ThreadLocal<Launcher> LAUNCHER =
            ThreadLocal.withInitial(() -> LauncherFactory.create(LauncherConfig.builder()
                    .enableTestEngineAutoRegistration(false)
                    .addTestEngines(new JupiterTestEngine())
                    .enableLauncherSessionListenerAutoRegistration(false)
                    .enableLauncherDiscoveryListenerAutoRegistration(false)
                    .enablePostDiscoveryFilterAutoRegistration(false)
                    .enableTestExecutionListenerAutoRegistration(false)
                    .build()));

    private final Map<String, TestExecutionResult> results = new HashMap<>();
    private TestExecutionResult ofContainers = TestExecutionResult.failed(new PackFault("JUnit did not run it"));

    private JupiterTests() {}

    /** What each test that did not pass threw, by its name. */
    static Map<String, Throwable> run(JudgingContext judging) {
        Class<?> checks = judging.cache().exercise().checks();
        JupiterTests run = new JupiterTests();
        JudgeExtension.CURRENT.set(judging);
        try {
            LAUNCHER.get()
                    .execute(
                            LauncherDiscoveryRequestBuilder.request()
                                    .selectors(judging.progress().values().stream()
                                            .map(check -> DiscoverySelectors.selectMethod(
                                                    checks, check.method().method()))
                                            .toList())
                                    .enableImplicitConfigurationParameters(false)
                                    .configurationParameters(SETTINGS)
                                    .build(),
                            run);
        } finally {
            JudgeExtension.CURRENT.remove();
        }
        Map<String, Throwable> ends = new HashMap<>();
        for (String name : judging.progress().keySet()) {
            run.results.getOrDefault(name, run.ofContainers).getThrowable().ifPresent(end -> ends.put(name, end));
        }
        return ends;
    }

    @Override
    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
        if (test.getSource().orElse(null) instanceof MethodSource source) {
            results.put(source.getMethodName(), result);
        } else if (result.getThrowable().isPresent()) {
            ofContainers = result;
        }
    }
}
