package bitgrade.harness.engine.differential.search;

import bitgrade.authoring.Exercise;
import bitgrade.harness.engine.differential.execution.ExceptionTypes;
import bitgrade.harness.engine.differential.exercise.ProvidedCode;
import bitgrade.harness.engine.differential.oracle.CallLimits;
import bitgrade.harness.engine.differential.search.play.Agreement;
import bitgrade.harness.engine.differential.search.play.Play;
import bitgrade.harness.engine.differential.search.play.Player;
import bitgrade.harness.engine.differential.search.play.ProbedReference;
import bitgrade.harness.engine.differential.search.sequences.SearchSpace;
import bitgrade.harness.engine.differential.search.values.Dice;
import bitgrade.harness.sandbox.CallEndpoint;
import bitgrade.harness.sandbox.LocalEndpoint;
import bitgrade.worker.wire.Call;
import bitgrade.worker.wire.CallTarget;
import bitgrade.worker.wire.FacadeMember;
import bitgrade.worker.wire.Operation;
import bitgrade.worker.wire.Reply;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the operations whose answers are left to chance, by playing cases under other seeds and on classes of their own. */
record ChanceFinder(SearchSpace space) {
    private static final int OTHER_SEEDS = 12;

    /** Where one constructor of several is to blame, that alone. */
    Set<Operation> in(List<Play> plays) {
        Exercise exercise = space.exercise();
        ProvidedCode provided = ProvidedCode.of(List.of(exercise));
        CallEndpoint other = new LocalEndpoint(ProbedReference.quick(
                exercise,
                provided.instrumenter(Set.of()).instrument(ProbedReference.ownClasses(exercise, provided), false)));
        ExceptionTypes exceptions = new ExceptionTypes(exercise);
        List<Operation> constructors = space.callable().stream()
                .filter(each -> each.member().kind() == FacadeMember.Kind.CONSTRUCTOR
                        && each.method().getReturnType() == space.api())
                .toList();
        Set<Operation> inEachCase = new HashSet<>(constructors.size() > 1 ? constructors : List.of());
        Set<Operation> differing = new HashSet<>();
        for (int seed = space.code().usesChance() ? OTHER_SEEDS : 1; seed > 0; seed--) {
            CallTarget target = Player.target(exercise, new Dice(seed).below(Integer.MAX_VALUE));
            for (Play play : plays) {
                List<Reply> replies = other.run(
                        target,
                        play.calls().stream()
                                .map(call -> new Call(call, CallLimits.STEPS_FOR_REFERENCE, Player.ANSWER_LIMIT))
                                .toList());
                for (int i = 0; i < replies.size(); i++) {
                    Operation operation = play.steps().get(i).operation();
                    if (!Agreement.between(
                            operation, play.calls().get(i), play.replies().get(i), replies.get(i), exceptions)) {
                        differing.add(operation);
                        inEachCase.retainAll(play.features().keySet());
                    }
                }
            }
        }
        return inEachCase.size() == 1 && !differing.isEmpty() ? inEachCase : differing;
    }
}
