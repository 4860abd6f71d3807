package bitgrade.harness.engine.differential.exercise;

import bitgrade.authoring.Automatic;
import bitgrade.authoring.Exercise;
import bitgrade.harness.engine.differential.search.AutomaticInputs;
import bitgrade.harness.model.exercise.CheckDescriptor;
import bitgrade.harness.model.exercise.ExerciseDescriptor;
import bitgrade.harness.model.exercise.Statement;
import bitgrade.harness.model.result.ExerciseResult;
import bitgrade.harness.support.classfile.ClassFiles;
import bitgrade.harness.support.concurrent.Lazy;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** An exercise as its author declared it, and its description for the rest of the harness. */
public final class DeclaredExercise implements ExerciseDescriptor {
    private final Exercise declaration;
    private final Lazy<List<CheckMethod>> methods;
    private final Lazy<List<CheckDescriptor>> checks;
    private @Nullable AutomaticInputs inputs;

    public DeclaredExercise(Exercise declaration) {
        this.declaration = declaration;
        this.methods = new Lazy<>(() -> CheckMethod.allOf(declaration));
        this.checks = new Lazy<>(
                () -> methods.get().stream().map(CheckMethod::descriptor).toList());
    }

    public Exercise declaration() {
        return declaration;
    }

    public boolean hasAutomaticChecks() {
        return ClassFiles.mentionedBy(ClassFiles.of(declaration.checks())).contains(Automatic.class.getName());
    }

    /** They are searched for once, when they are first needed. */
    public synchronized AutomaticInputs inputs(Runnable beforeSearching) {
        if (inputs == null) {
            inputs = new AutomaticInputs(declaration, beforeSearching);
        }
        return inputs;
    }

    public Method methodOf(CheckDescriptor check) {
        return methods.get().stream()
                .filter(method -> method.id().equals(check.id()))
                .findFirst()
                .orElseThrow()
                .method();
    }

    @Override
    public String id() {
        return declaration.id();
    }

    @Override
    public String engine() {
        return ExerciseResult.FIRST_ENGINE;
    }

    @Override
    public List<CheckDescriptor> checks() {
        return checks.get();
    }

    @Override
    public Statement statement(Locale language) {
        return ExerciseTexts.statement(declaration, language);
    }
}
