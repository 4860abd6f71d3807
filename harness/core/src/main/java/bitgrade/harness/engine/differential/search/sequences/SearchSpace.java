package bitgrade.harness.engine.differential.search.sequences;

import bitgrade.authoring.Exercise;
import bitgrade.authoring.content.Types;
import bitgrade.authoring.content.Values;
import bitgrade.harness.engine.differential.exercise.ExerciseTexts;
import bitgrade.harness.engine.differential.exercise.InputScripts;
import bitgrade.harness.engine.differential.exercise.Members;
import bitgrade.harness.engine.differential.exercise.ReferenceCode;
import bitgrade.harness.engine.differential.search.play.Play;
import bitgrade.harness.engine.differential.search.play.Step;
import bitgrade.harness.engine.differential.search.values.Vocabulary;
import bitgrade.worker.wire.CallOutcome;
import bitgrade.worker.wire.FacadeMember;
import bitgrade.worker.wire.Operation;
import bitgrade.worker.wire.Operations;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The calls that can be made on one exercise, and the arguments that have proved valid so far. */
public final class SearchSpace {
    private static final int VALID_CALLS_KEPT = 200;

    private final Exercise exercise;
    private final Operations operations;
    private final List<Operation> callable;
    private final ReferenceCode code;
    private final Vocabulary vocabulary;
    private final List<String> scripts;
    private final boolean stateful;
    private final Map<Operation, List<Type>> parameters = new HashMap<>();
    private final Map<Operation, List<Step>> valid = new HashMap<>();

    public SearchSpace(Exercise exercise) {
        this.exercise = exercise;
        this.operations = new Operations(exercise.api());
        this.callable = Members.callable(exercise.api(), operations);
        this.code = ReferenceCode.of(exercise.reference());
        this.vocabulary = new Vocabulary(
                code, ExerciseTexts.statement(exercise, Locale.ROOT).markdown());
        List<String> written = InputScripts.of(exercise);
        this.scripts = written.isEmpty() ? List.of("") : written;
        this.stateful = FacadeMember.isFacade(api())
                ? Members.needSequences(api(), exercise.reference())
                : exercise.keepsState() || Types.returnsObjects(api());
    }

    public Exercise exercise() {
        return exercise;
    }

    public Class<?> api() {
        return exercise.api();
    }

    public Operations operations() {
        return operations;
    }

    public List<Operation> callable() {
        return callable;
    }

    public Map<String, List<Operation>> members() {
        return Members.byName(api(), operations);
    }

    /** Those that inputs are searched for, the makers of objects first. */
    public List<Operation> targets() {
        Stream<Operation> all = stateful && !FacadeMember.isFacade(api())
                ? callable.stream()
                : members().values().stream().flatMap(List::stream);
        Stream<Operation> makers = callable.stream()
                .filter(each ->
                        !each.member().needsReceiver() && each.givesObjects() && each.parameterTypes().length > 0);
        return Stream.concat(makers, all).distinct().toList();
    }

    public ReferenceCode code() {
        return code;
    }

    public Vocabulary vocabulary() {
        return vocabulary;
    }

    public List<String> scripts() {
        return scripts;
    }

    /** Whether a call may rightly depend on earlier ones. */
    public boolean isStateful() {
        return stateful;
    }

    /** Whether each case has a new solution, so that only a second call within it shows what a solution keeps. */
    public boolean repeatsCalls() {
        return exercise.keepsState() && callable.stream().noneMatch(Members::isMain);
    }

    public List<Type> parametersOf(Operation operation) {
        return parameters.computeIfAbsent(operation, Members::parametersOf);
    }

    public List<Step> validCalls(Operation operation) {
        return valid.getOrDefault(operation, List.of());
    }

    public void learn(Play play) {
        for (int i = 0; i < play.steps().size(); i++) {
            Step step = play.steps().get(i);
            List<Step> known = valid.computeIfAbsent(step.operation(), first -> new ArrayList<>());
            if (play.replies().get(i).outcome() == CallOutcome.RETURNED
                    && known.size() < VALID_CALLS_KEPT
                    && !step.arguments().isEmpty()
                    && known.stream().noneMatch(other -> Values.equal(other.arguments(), step.arguments()))) {
                known.add(step);
            }
        }
    }
}
