package bitgrade.harness.engine.differential.rubric;

import bitgrade.authoring.Automatic;
import bitgrade.authoring.Exercise;
import bitgrade.harness.engine.differential.exercise.ExerciseTexts;
import bitgrade.harness.engine.differential.search.AutomaticInputs;
import bitgrade.harness.model.exercise.CheckDescriptor;
import bitgrade.harness.model.exercise.ExerciseDescriptor;
import bitgrade.harness.model.exercise.Statement;
import bitgrade.harness.model.result.ExerciseResult;
import bitgrade.harness.support.classfile.ClassFiles;
import bitgrade.harness.support.concurrent.Lazy;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** An exercise as its author declared it, and its description for the rest of the harness. */
public final class DeclaredExercise implements ExerciseDescriptor {
    private final Exercise declaration;
    private final Lazy<Rubric> rubric;
    private @Nullable AutomaticInputs inputs;

    public DeclaredExercise(Exercise declaration) {
        this.declaration = declaration;
        this.rubric = new Lazy<>(() -> new Rubric(declaration));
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

    public Rubric rubric() {
        return rubric.get();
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
        return rubric().checks();
    }

    @Override
    public Statement statement(Locale language) {
        return ExerciseTexts.statement(declaration, language);
    }
}
