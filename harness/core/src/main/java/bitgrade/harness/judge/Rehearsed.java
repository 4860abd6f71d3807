package bitgrade.harness.judge;

import bitgrade.harness.cases.Case;
import bitgrade.worker.wire.Call;
import java.util.List;

/**
 * A case that the reference has passed.
 *
 * @param script the calls that the check made, with the reference's replies
 */
record Rehearsed<I>(Case<I> source, List<Exchange> script) {
    /** Runs the body with the reference in the student's place. */
    static <I> Rehearsed<I> of(Case<I> source, Body<I> body, Bench bench) {
        Conversation conversation = new Conversation(bench, false, Exchange::reply);
        conversation.judge(body, source.input()).ifPresent(fault -> {
            throw new PackFault("The reference fails on " + fault.shortly(bench.operations()), fault.thrown());
        });
        return new Rehearsed<>(source, conversation.exchanges());
    }

    List<Call> calls() {
        return script.stream().map(Exchange::call).toList();
    }

    int size() {
        return script.stream()
                .mapToInt(exchange -> exchange.call().bytes().length)
                .sum();
    }
}
