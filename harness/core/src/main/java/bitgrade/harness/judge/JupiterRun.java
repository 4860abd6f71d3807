package bitgrade.harness.judge;

import bitgrade.harness.catalogue.Check;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Runs the checks of a hearing through the JUnit Platform launcher. */
final class JupiterRun implements TestExecutionListener {
    private static final Map<String, String> SETTINGS = Map.of(
            "junit.jupiter.extensions.autodetection.enabled", "true",
            "junit.jupiter.extensions.autodetection.include", JudgeExtension.class.getName(),
            "junit.platform.stacktrace.pruning.enabled", "false");

    private static final ThreadLocal<Launcher> LAUNCHER =
            ThreadLocal.withInitial(() -> LauncherFactory.create(LauncherConfig.builder()
                    .enableLauncherSessionListenerAutoRegistration(false)
                    .enableLauncherDiscoveryListenerAutoRegistration(false)
                    .enablePostDiscoveryFilterAutoRegistration(false)
                    .enableTestExecutionListenerAutoRegistration(false)
                    .build()));

    private final Map<Method, TestExecutionResult> results = new HashMap<>();
    private TestExecutionResult ofContainers = TestExecutionResult.failed(new PackFault("JUnit did not run it"));

    private JupiterRun() {}

    static JupiterRun of(Hearing hearing, List<Check> open) {
        Class<?> checks = hearing.bench().exercise().checks();
        JupiterRun run = new JupiterRun();
        JudgeExtension.HEARING.set(hearing);
        try {
            LAUNCHER.get()
                    .execute(
                            LauncherDiscoveryRequestBuilder.request()
                                    .selectors(open.stream()
                                            .map(check -> DiscoverySelectors.selectMethod(checks, check.method()))
                                            .toList())
                                    .enableImplicitConfigurationParameters(false)
                                    .configurationParameters(SETTINGS)
                                    .build(),
                            run);
        } finally {
            JudgeExtension.HEARING.remove();
        }
        return run;
    }

    TestExecutionResult resultOf(Check check) {
        return results.getOrDefault(check.method(), ofContainers);
    }

    @Override
    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
        if (test.getSource().orElse(null) instanceof MethodSource source) {
            results.put(source.getJavaMethod(), result);
        } else if (result.getThrowable().isPresent()) {
            ofContainers = result;
        }
    }
}
