package bitgrade.harness.engine.differential.execution;

import bitgrade.authoring.Cases;
import bitgrade.harness.engine.differential.cases.Case;
import bitgrade.harness.engine.differential.cases.CaseKind;
import bitgrade.harness.engine.differential.recording.CaseScript;
import bitgrade.harness.engine.differential.recording.Exchange;
import bitgrade.harness.support.concurrent.Lazy;
import bitgrade.worker.wire.Call;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A case that the reference has passed, with the calls that the check made and the reference's replies. */
public final class RehearsedCase<I> {
    private final Supplier<Case<I>> source;
    private final CaseScript script;
    private final List<Call> calls;

    private RehearsedCase(Supplier<Case<I>> source, CaseScript script) {
        this.source = source;
        this.script = script;
        this.calls = script.exchanges().stream().map(Exchange::call).toList();
    }

    /** Runs the body with the reference in the student's place. */
    static <I> RehearsedCase<I> of(Case<I> source, CheckBody<I> body, ExerciseCache cache) {
        CaseExecution execution = new CaseExecution(cache, false, Exchange::reply);
        execution.judge(body, source.input()).ifPresent(fault -> {
            throw new PackFault("the reference fails on " + fault.shortly(cache.operations()), fault.thrown());
        });
        return new RehearsedCase<>(() -> source, new CaseScript(source.kind(), execution.exchanges()));
    }

    /** The cases of a claim that are of some kinds. With recorded scripts, the inputs are made only if one of them has to be judged. */
    public static <I> List<RehearsedCase<I>> allOf(
            Cases<I> cases, Predicate<CaseKind> kinds, String key, CheckBody<I> body, ExerciseCache cache) {
        Lazy<List<Case<I>>> inputs = new Lazy<>(() -> PackFault.blamedFor(
                () -> Case.allOf(cases, cache.seed(), cache.exercise().id() + "/" + key).stream()
                        .map(each -> body.kindOf(each.input()).map(each::as).orElse(each))
                        .filter(each -> kinds.test(each.kind()))
                        .toList()));
        return cache.oracle()
                .scripts(key)
                .map(scripts -> IntStream.range(0, scripts.size())
                        .mapToObj(i -> new RehearsedCase<I>(() -> inputs.get().get(i), scripts.get(i)))
                        .toList())
                .orElseGet(() ->
                        inputs.get().stream().map(each -> of(each, body, cache)).toList());
    }

    public Case<I> source() {
        return source.get();
    }

    public CaseKind kind() {
        return script.kind();
    }

    public List<Exchange> script() {
        return script.exchanges();
    }

    public List<Call> calls() {
        return calls;
    }

    public long modelSteps() {
        return script().stream().mapToLong(exchange -> exchange.reply().steps()).sum();
    }

    public int size() {
        return calls.stream().mapToInt(call -> call.bytes().length).sum();
    }
}
