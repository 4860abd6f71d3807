package bitgrade.harness.engine.differential.search;

import bitgrade.authoring.Exercise;
import bitgrade.harness.engine.differential.execution.ExceptionTypes;
import bitgrade.harness.engine.differential.exercise.JudgedMutants;
import bitgrade.harness.engine.differential.exercise.ProvidedCode;
import bitgrade.harness.engine.differential.exercise.Traits;
import bitgrade.harness.engine.differential.search.play.Agreement;
import bitgrade.harness.engine.differential.search.play.Play;
import bitgrade.harness.engine.differential.search.play.Player;
import bitgrade.harness.engine.differential.search.play.ProbedReference;
import bitgrade.harness.engine.differential.search.sequences.SearchSpace;
import bitgrade.harness.engine.differential.search.sequences.SequenceGenerator;
import bitgrade.harness.engine.differential.search.values.Dice;
import bitgrade.harness.engine.mutation.Mutant;
import bitgrade.harness.sandbox.CallEndpoint;
import bitgrade.harness.sandbox.LocalEndpoint;
import bitgrade.harness.sandbox.instrument.Instrumenter;
import bitgrade.worker.wire.Call;
import bitgrade.worker.wire.CallTarget;
import bitgrade.worker.wire.InstrumentedCode;
import bitgrade.worker.wire.Operation;
import bitgrade.worker.wire.Reply;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Looks for a case that tells each mutant of the reference from it. */
final class MutantSearch {
    private static final int MOST_MUTANTS = 300;
    private static final int TRIES_FOR_A_SURVIVOR = 500;
    private static final long EFFORT = 25_000_000;
    private static final long EFFORT_OF_A_CALL = 400;
    private static final long STEPS_FOR_ANY_CALL = 20_000;
    private static final int TIMES_THE_REFERENCE = 8;

    private record Survivor(CallEndpoint endpoint, BitSet lines, List<Play> near) {}

    private final SearchSpace space;
    private final Player player;
    private final Corpus corpus;
    private final CallTarget target;
    private final ExceptionTypes exceptions;
    private long effort;

    MutantSearch(SearchSpace space, Player player, Corpus corpus) {
        this.space = space;
        this.player = player;
        this.corpus = corpus;
        this.target = Player.target(space.exercise(), 0);
        this.exceptions = new ExceptionTypes(space.exercise());
    }

    void run(ProbedReference reference, SequenceGenerator generator, Dice dice) {
        List<Survivor> survivors = survivors(reference);
        long end = effort + player.effort() + EFFORT;
        for (int left = TRIES_FOR_A_SURVIVOR * survivors.size();
                left > 0 && !survivors.isEmpty() && effort + player.effort() < end;
                left--) {
            Play parent = dice.pick(dice.pick(survivors).near);
            Operation operation = dice.pick(parent.steps()).operation();
            Play play =
                    player.play(dice.percent(25) ? generator.around(operation) : generator.mutate(parent, operation));
            if (survivors.removeIf(survivor -> play.runs(survivor.lines) && differs(survivor, play))) {
                corpus.require(play);
            } else if (corpus.offer(play)) {
                survivors.stream()
                        .filter(survivor -> play.runs(survivor.lines))
                        .forEach(survivor -> survivor.near.add(play));
            }
        }
    }

    /** Those that some case runs, and none catches. */
    private List<Survivor> survivors(ProbedReference reference) {
        Exercise exercise = space.exercise();
        ProvidedCode provided = ProvidedCode.of(List.of(exercise));
        Instrumenter instrumenter = provided.instrumenter(Set.of());
        boolean reloads = Traits.of(exercise).rules().reloads() || space.code().changesStatics();
        List<Mutant> mutants = JudgedMutants.of(exercise, provided.all().keySet());
        List<Play> cases = corpus.pruned();
        List<Survivor> survivors = new ArrayList<>();
        int tried = Math.min(mutants.size(), MOST_MUTANTS);
        for (int i = 0; i < tried && effort < 4 * EFFORT; i++) {
            Mutant mutant = mutants.get(i * mutants.size() / tried);
            BitSet lines = reference.linesAt(mutant.place()::equals);
            List<Play> near =
                    cases.stream().filter(play -> play.runs(lines)).collect(Collectors.toCollection(ArrayList::new));
            if (!near.isEmpty()) {
                // A mutant is nobody's code, so it keeps to the allow-list.
                InstrumentedCode code = instrumenter.instrument(mutant.classes(), true);
                Survivor survivor = new Survivor(
                        new LocalEndpoint(reloads ? code : ProbedReference.withoutReloading(code)), lines, near);
                near.stream()
                        .filter(play -> differs(survivor, play))
                        .findFirst()
                        .ifPresentOrElse(corpus::require, () -> survivors.add(survivor));
            }
        }
        return survivors;
    }

    private boolean differs(Survivor mutant, Play play) {
        mutant.endpoint.run(target, List.of());
        for (int i = 0; i < play.calls().size(); i++) {
            Reply expected = play.replies().get(i);
            byte[] call = play.calls().get(i);
            Reply reply = mutant.endpoint.more(
                    new Call(call, STEPS_FOR_ANY_CALL + TIMES_THE_REFERENCE * expected.steps(), Player.ANSWER_LIMIT));
            effort += EFFORT_OF_A_CALL + reply.steps();
            if (!Agreement.between(play.steps().get(i).operation(), call, expected, reply, exceptions)) {
                return true;
            }
        }
        return false;
    }
}
