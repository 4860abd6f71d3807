package bitgrade.harness.engine.differential.checks;

import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.authoring.Cases;
import bitgrade.authoring.Exercise;
import bitgrade.authoring.Property;
import bitgrade.authoring.Trial;
import bitgrade.harness.engine.differential.checks.OddSolutions.Right;
import bitgrade.harness.engine.differential.checks.OddSolutions.Tally;
import bitgrade.harness.engine.differential.oracle.OracleQuery;
import bitgrade.harness.engine.differential.oracle.ReferenceOracle;
import bitgrade.harness.engine.differential.rubric.DeclaredExercise;
import bitgrade.harness.model.assignment.Assignment;
import bitgrade.harness.model.exercise.CheckDescriptor;
import bitgrade.harness.model.result.Points;
import bitgrade.harness.sandbox.CallEndpoint;
import bitgrade.harness.sandbox.instrument.Instrumenter;
import bitgrade.harness.support.classfile.ClassFiles;
import bitgrade.worker.wire.Call;
import bitgrade.worker.wire.CallTarget;
import bitgrade.worker.wire.Reply;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class PartsTest {
    private static final Exercise EXERCISE = Exercise.of("tally", Tally.class, Right.class, Checks.class);

    static class Checks {
        @Property
        void encodes(Trial<Tally> trial) {
            trial.forAll(Cases.of(0)
                            .random(30, choices -> choices.between(0, 1_000_000))
                            .large(5_000_000, n -> n))
                    .agrees(Tally::encode);
        }

        @Property
        void needsTheReferenceFirst(Trial<Tally> trial) {
            trial.forAll(Cases.of((int) trial.reference().encode(3)).random(5, choices -> choices.between(1, 9)))
                    .agrees(Tally::share);
        }
    }

    @Test
    void aPropertyIsSplitUnlessItCannotBeRead() {
        Assignment.Task task = Assignment.Task.of(new DeclaredExercise(EXERCISE));

        assertThat(task.checks())
                .extracting(CheckDescriptor::id)
                .containsExactly("encodes", "encodes[edges]", "encodes[large]", "needsTheReferenceFirst");
        assertThat(task.checks()).extracting(task::pointsOf).map(Points::round).containsExactly(4.25, 0.38, 0.38, 5.0);
    }

    @Test
    void answersLearntUnderAnotherSeedEarnNothing() {
        DeclaredExercise exercise = new DeclaredExercise(EXERCISE);
        Instrumenter instrumenter = new Instrumenter(
                ClassFiles.closure(List.of(Tally.class), name -> name.startsWith(Tally.class.getName())), Set.of());
        List<ExerciseJudge> judges = LongStream.of(1, 2)
                .mapToObj(seed -> new ExerciseJudge(
                        exercise,
                        Assignment.Task.of(exercise),
                        ReferenceOracle.forGrading(EXERCISE, instrumenter),
                        seed,
                        Locale.ENGLISH))
                .toList();
        assertThat(judges.get(0)
                        .passedBy(
                                "",
                                answering(call ->
                                        judges.get(0).cache().oracle().reply(new OracleQuery(call.bytes(), null)))))
                .hasSize(4);
        Map<ByteBuffer, Reply> learnt = new HashMap<>();
        judges.get(0)
                .cache()
                .scripts()
                .values()
                .forEach(claim -> claim.forEach(script -> script.exchanges()
                        .forEach(each -> learnt.put(ByteBuffer.wrap(each.call().bytes()), each.reply()))));
        Reply other = judges.get(0)
                .cache()
                .scripts()
                .get("encodes#0")
                .get(0)
                .exchanges()
                .get(0)
                .reply();

        assertThat(judges.get(1)
                        .passedBy("", answering(call -> learnt.getOrDefault(ByteBuffer.wrap(call.bytes()), other))))
                .noneMatch(check -> check.id().startsWith("encodes"));
    }

    private static CallEndpoint answering(Function<Call, Reply> replies) {
        return new CallEndpoint() {
            @Override
            public List<Reply> run(CallTarget target, List<Call> calls) {
                return calls.stream().map(replies).toList();
            }

            @Override
            public Reply more(Call call) {
                return replies.apply(call);
            }
        };
    }
}
