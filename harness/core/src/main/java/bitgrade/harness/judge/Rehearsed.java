package bitgrade.harness.judge;

import bitgrade.authoring.Cases;
import bitgrade.harness.cases.Case;
import bitgrade.harness.recording.Exchange;
import bitgrade.harness.recording.Script;
import bitgrade.worker.wire.Call;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A case that the reference has passed, with the calls that the check made and the reference's replies. */
final class Rehearsed<I> {
    private final Supplier<Case<I>> source;
    private final Script script;
    private final List<Call> calls;

    private Rehearsed(Supplier<Case<I>> source, Script script) {
        this.source = source;
        this.script = script;
        this.calls = script.exchanges().stream().map(Exchange::call).toList();
    }

    /** Runs the body with the reference in the student's place. */
    static <I> Rehearsed<I> of(Case<I> source, Body<I> body, Bench bench) {
        Conversation conversation = new Conversation(bench, false, Exchange::reply);
        conversation.judge(body, source.input()).ifPresent(fault -> {
            throw new PackFault("the reference fails on " + fault.shortly(bench.operations()), fault.thrown());
        });
        return new Rehearsed<>(() -> source, new Script(source.isLarge(), conversation.exchanges()));
    }

    /** All the cases of a claim. With recorded scripts, the inputs are made only if one of them has to be judged. */
    static <I> List<Rehearsed<I>> allOf(Cases<I> cases, String key, Body<I> body, Bench bench) {
        Once<List<Case<I>>> inputs = new Once<>(() -> PackFault.blamedFor(
                () -> Case.allOf(cases, bench.seed(), bench.exercise().id() + "/" + key)));
        return bench.teacher()
                .scripts(key)
                .map(scripts -> IntStream.range(0, scripts.size())
                        .mapToObj(i -> new Rehearsed<I>(() -> inputs.get().get(i), scripts.get(i)))
                        .toList())
                .orElseGet(() ->
                        inputs.get().stream().map(each -> of(each, body, bench)).toList());
    }

    Case<I> source() {
        return source.get();
    }

    boolean isLarge() {
        return script.large();
    }

    List<Exchange> script() {
        return script.exchanges();
    }

    List<Call> calls() {
        return calls;
    }

    int size() {
        return calls.stream().mapToInt(call -> call.bytes().length).sum();
    }
}
