package bitgrade.harness.engine.differential.checks;

import bitgrade.harness.engine.differential.cases.Part;
import bitgrade.harness.engine.differential.execution.GraderFault;
import bitgrade.harness.engine.differential.execution.PackFault;
import bitgrade.harness.engine.differential.rubric.Rubric;
import bitgrade.harness.engine.differential.wording.CheckFailure;
import bitgrade.harness.model.exercise.CheckDescriptor;
import java.util.HashMap;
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

    private final JudgingContext judging;

    private JupiterRun(JudgingContext judging) {
        this.judging = judging;
    }

    static JupiterRun of(JudgingContext judging) {
        Class<?> checks = judging.cache().exercise().checks();
        JupiterRun run = new JupiterRun(judging);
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
        return run;
    }

    /** What ended a check that did not pass. A failure of the grader's own is thrown. */
    Optional<Throwable> endOf(CheckDescriptor check) {
        Rubric.Line line = judging.exercise().rubric().lineOf(check);
        Optional<Throwable> end =
                results.getOrDefault(line.method().id(), ofContainers).getThrowable();
        if (end.orElse(null) instanceof GraderFault fault) {
            throw fault.failure();
        }
        return judging.check(line.method().method())
                .failureOf(line.part())
                .map(Throwable.class::cast)
                .or(() -> end.map(thrown -> thrown instanceof CheckFailure first && line.part() != Part.TYPICAL
                        ? judging.explainer().after(first)
                        : thrown));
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
