package bitgrade.harness.engine.differential.checks;

import bitgrade.authoring.Trial;
import java.lang.reflect.Method;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;

/** Hands each Jupiter test its {@link Trial} or the student's solution. */
public final class JudgeExtension implements ParameterResolver, InvocationInterceptor {
    /** Jupiter makes its extensions itself, and runs the tests on the thread that launched them. */
    static final ThreadLocal<@Nullable JudgingContext> CURRENT = new ThreadLocal<>();

    private static final ExtensionContext.Namespace TRIALS = ExtensionContext.Namespace.create(JudgeExtension.class);

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        JudgingContext judging = CURRENT.get();
        Class<?> type = parameter.getParameter().getType();
        return judging != null
                && context.getTestMethod()
                        .filter(parameter.getDeclaringExecutable()::equals)
                        .isPresent()
                && (type == Trial.class || type == judging.cache().exercise().api());
    }

    /** The solution's place stays empty until {@link #interceptTestMethod} fills it. */
    @Override
    public @Nullable Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == Trial.class ? trial(context) : null;
    }

    @Override
    public void interceptTestMethod(
            Invocation<@Nullable Void> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext context)
            throws Throwable {
        JudgingContext judging = CURRENT.get();
        if (judging == null) {
            invocation.proceed();
            return;
        }
        CheckTrial<?> trial = trial(context);
        Class<?> api = judging.cache().exercise().api();
        TestCall test = new TestCall(call.getExecutable(), call.getTarget().orElse(null), call.getArguments());
        if (test.isPlain(api)) {
            // Jupiter runs a method once, and this one has to run for the reference too.
            invocation.skip();
            test.runPlain(api, trial);
        } else {
            invocation.proceed();
        }
        trial.finish();
    }

    private static CheckTrial<?> trial(ExtensionContext context) {
        JudgingContext judging = Objects.requireNonNull(CURRENT.get());
        return context.getStore(TRIALS)
                .computeIfAbsent(
                        context.getRequiredTestMethod(),
                        method -> new CheckTrial<>(judging.cache().exercise().api(), judging, judging.check(method)),
                        CheckTrial.class);
    }
}
