package bitgrade.benchmark;

import bitgrade.authoring.Bound;
import bitgrade.authoring.Cases;
import bitgrade.authoring.Claim;
import bitgrade.authoring.Exercise;
import bitgrade.authoring.Trial;
import bitgrade.authoring.content.Values;
import bitgrade.harness.engine.differential.cases.Case;
import bitgrade.harness.engine.differential.pack.PackLoader;
import bitgrade.harness.model.assignment.Assignment;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolutionException;
import org.junit.jupiter.api.extension.ParameterResolver;

/**
 * Runs the very same checks and cases as an ordinary JUnit suite would: in the student's JVM, by direct calls, up to
 * the first failure. It counts no steps, shrinks nothing and guards nothing.
 */
public final class PlainTrials implements ParameterResolver {
    /** The system property that names the folder of the student's classes. */
    static final String CLASSES = "student.classes";

    private final List<Exercise> exercises = PackLoader.installed().stream()
            .flatMap(pack -> pack.exercises().stream())
            .toList();

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == Trial.class;
    }

    @Override
    public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
        Exercise exercise = exercises.stream()
                .filter(each -> each.checks() == context.getRequiredTestClass())
                .findFirst()
                .orElseThrow();
        String key = exercise.id() + "/" + context.getRequiredTestMethod().getName() + "#";
        try {
            return new Plain<>(make(solutionOf(exercise.api())), make(exercise.reference()), key);
        } catch (ReflectiveOperationException | IOException e) {
            throw new ParameterResolutionException("No solution of " + exercise.id(), e);
        }
    }

    private static Class<?> solutionOf(Class<?> api) throws IOException, ClassNotFoundException {
        Path classes = Path.of(System.getProperty(CLASSES));
        try (Stream<Path> files = Files.walk(classes)) {
            for (Path file : files.filter(Files::isRegularFile)
                    .filter(each -> !each.toString().contains("$"))
                    .toList()) {
                Class<?> type = Class.forName(classes.relativize(file)
                        .toString()
                        .replace(".class", "")
                        .replace('/', '.'));
                if (api.isAssignableFrom(type)) {
                    return type;
                }
            }
        }
        throw new ClassNotFoundException(api.getName());
    }

    private static Object make(Class<?> type) throws ReflectiveOperationException {
        Constructor<?> constructor = type.getDeclaredConstructor();
        constructor.setAccessible(true);
        return constructor.newInstance();
    }

    private static final class Plain<S> implements Trial<S> {
        private final S student;
        private final S reference;
        private final String key;
        private int claims;

        Plain(S student, S reference, String key) {
            this.student = student;
            this.reference = reference;
            this.key = key;
        }

        @Override
        public S reference() {
            return reference;
        }

        @Override
        public <I> Claim<S, I> growing(Bound bound, int from, int to, IntFunction<I> family) {
            return forAll(Cases.<I>of()
                    .edges(() -> Stream.iterate(from, size -> size <= to, size -> 2 * size)
                            .map(family::apply)
                            .toList()));
        }

        @Override
        public <I> Claim<S, I> forAll(Cases<I> cases) {
            List<Case<I>> all = Case.allOf(cases, Assignment.DEFAULT_SEED, key + claims++);
            return new Claim<>() {
                @Override
                public void agrees(BiFunction<S, I, ?> call) {
                    holds((solution, input) -> Assertions.assertTrue(
                            Values.equal(outcome(call, reference, input), outcome(call, solution, input))));
                }

                @Override
                public void agreesOrRejects(BiFunction<S, I, ?> call) {
                    agrees(call);
                }

                @Override
                public void holds(BiConsumer<S, I> judge) {
                    all.forEach(each -> judge.accept(student, each.input()));
                }
            };
        }

        private <I> @Nullable Object outcome(BiFunction<S, I, ?> call, S solution, I input) {
            try {
                return call.apply(solution, input);
            } catch (IllegalArgumentException rejected) {
                return IllegalArgumentException.class;
            }
        }
    }
}
