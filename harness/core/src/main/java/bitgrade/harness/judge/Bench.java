package bitgrade.harness.judge;

import bitgrade.authoring.Exercise;
import bitgrade.harness.recording.Exchange;
import bitgrade.harness.recording.Script;
import bitgrade.worker.wire.Operations;
import bitgrade.worker.wire.Reply;
import bitgrade.worker.wire.Target;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** What all the students of a run share for one exercise: its teacher, and its cases once they are made. */
final class Bench {
    private final Exercise exercise;
    private final long seed;
    private final Teacher teacher;
    private final Operations operations;
    private final Reference reference = new Reference(this);
    private final Map<String, List<? extends Rehearsed<?>>> claims = new ConcurrentHashMap<>();

    Bench(Exercise exercise, long seed, Teacher teacher) {
        this.exercise = exercise;
        this.seed = seed;
        this.teacher = teacher;
        this.operations = new Operations(exercise.api());
    }

    static Target target(Exercise exercise, String solution) {
        return new Target(exercise.api().getName(), solution, exercise.barred());
    }

    Exercise exercise() {
        return exercise;
    }

    long seed() {
        return seed;
    }

    Operations operations() {
        return operations;
    }

    Teacher teacher() {
        return teacher;
    }

    Reference reference() {
        return reference;
    }

    /** The call with the limits that a student gets, and the reference's reply. */
    Exchange ask(Ask ask) {
        Reply reply = teacher.reply(ask);
        return new Exchange(Budgets.limit(ask.call(), reply), reply);
    }

    /** The cases of a claim, made by the first student to need them. */
    @SuppressWarnings("unchecked") // A key stands for one place in the checks, and so for one type of input.
    <I> List<Rehearsed<I>> cases(String key, Supplier<List<Rehearsed<I>>> maker) {
        return (List<Rehearsed<I>>) claims.computeIfAbsent(key, absent -> maker.get());
    }

    /** The scripts of all the claims so far. */
    Map<String, List<Script>> scripts() {
        return claims.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey,
                        claim -> claim.getValue().stream()
                                .map(each -> new Script(each.isLarge(), each.script()))
                                .toList()));
    }
}
