package bitgrade.harness.engine.differential.checks;

import bitgrade.harness.engine.differential.execution.GraderFault;
import bitgrade.harness.engine.differential.execution.PackFault;
import bitgrade.harness.model.exercise.CheckDescriptor;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
final class JupiterRun implements TestExecutionListener {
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

    private JupiterRun() {}

    static JupiterRun of(JudgingContext judging, List<Method> open) {
        Class<?> checks = judging.cache().exercise().checks();
        JupiterRun run = new JupiterRun();
        JudgeExtension.CURRENT.set(judging);
        try {
            LAUNCHER.get()
                    .execute(
                            LauncherDiscoveryRequestBuilder.request()
                                    .selectors(open.stream()
                                            .map(check -> DiscoverySelectors.selectMethod(checks, check))
                                            .toList())
                                    .enableImplicitConfigurationParameters(false)
                                    .configurationParameters(SETTINGS)
                                    .build(),
                            run);
        } finally {
            JudgeExtension.CURRENT.remove();
        }
        return run;
    }

    /** What ended a check that did not pass. A failure of the grader's own is thrown. */
    Optional<Throwable> endOf(CheckDescriptor check) {
        Optional<Throwable> end = results.getOrDefault(check.id(), ofContainers).getThrowable();
        if (end.orElse(null) instanceof GraderFault fault) {
            throw fault.failure();
        }
        return end;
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
