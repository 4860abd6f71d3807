package bitgrade.harness.engine.differential.execution;

import bitgrade.harness.engine.diagnosis.Rerun;
import bitgrade.harness.engine.differential.cases.Case;
import bitgrade.harness.engine.differential.oracle.CallLimits;
import bitgrade.harness.engine.differential.oracle.NotRecorded;
import bitgrade.harness.engine.differential.recording.Exchange;
import bitgrade.harness.sandbox.CallEndpoint;
import bitgrade.worker.wire.Call;
import bitgrade.worker.wire.CallOutcome;
import bitgrade.worker.wire.CallTarget;
import bitgrade.worker.wire.Reply;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Tries one solution on the cases of one claim.
 *
 * <p>The calls that the reference got are sent ahead as one batch. The check's body then runs only for a case whose
 * replies differ from the reference's, and reaches the worker again only if it makes other calls.
 */
public final class CaseRunner<I> {
    /**
     * How one case went.
     *
     * @param steps what the solution took over all the calls of the case
     */
    public record CaseOutcome<I>(
            RehearsedCase<I> rehearsed, @Nullable CaseFailure fault, long steps) {
        public Optional<CaseFailure> failure() {
            return Optional.ofNullable(fault);
        }
    }

    private final ExerciseCache cache;
    private final CheckBody<I> body;
    private final CallEndpoint endpoint;
    private final CallTarget target;
    private final boolean watchesArguments;
    private boolean undecided;

    public CaseRunner(
            ExerciseCache cache,
            CheckBody<I> body,
            CallEndpoint endpoint,
            CallTarget target,
            boolean watchesArguments) {
        this.cache = cache;
        this.body = body;
        this.endpoint = endpoint;
        this.target = target;
        this.watchesArguments = watchesArguments;
    }

    /** The same claim, for another solution. */
    public CaseRunner<I> on(CallEndpoint other, CallTarget otherTarget) {
        return new CaseRunner<>(cache, body, other, otherTarget, true);
    }

    /** The case of a fault that this runner found. */
    @SuppressWarnings("unchecked")
    public RehearsedCase<I> caseOf(CaseFailure fault) {
        return (RehearsedCase<I>) Objects.requireNonNull(fault.rehearsed());
    }

    /** For diagnosis, where a case that cannot be judged has not passed. */
    public Rerun rerun(List<Call> earlier, RehearsedCase<I> rehearsed) {
        return new Rerun() {
            @Override
            public boolean passes(CallEndpoint other) {
                CaseRunner<I> again = new CaseRunner<>(cache, body, other, target, watchesArguments);
                try {
                    return again.after(earlier, rehearsed).fault == null && !again.undecided;
                } catch (PackFault | GraderFault cannotJudge) {
                    return false;
                }
            }

            @Override
            public long modelSteps() {
                return rehearsed.modelSteps();
            }
        };
    }

    public CheckBody<I> body() {
        return body;
    }

    /** Whether inputs that were not recorded can be tried. */
    public boolean canTryAnything() {
        return cache.oracle().answersAnything();
    }

    /** Whether some case could not be judged for want of the reference. It then counts as passed. */
    public boolean leftUndecided() {
        return undecided;
    }

    public RehearsedCase<I> rehearse(Case<I> source) {
        return RehearsedCase.of(source, body, cache);
    }

    /** One case, from fresh state. */
    public CaseOutcome<I> alone(RehearsedCase<I> rehearsed) {
        return after(List.of(), rehearsed);
    }

    /** One case, after other calls on the same object. */
    public CaseOutcome<I> after(List<Call> earlier, RehearsedCase<I> rehearsed) {
        List<Call> calls = new ArrayList<>(earlier);
        calls.addAll(rehearsed.calls());
        List<Reply> replies = endpoint.run(target, calls);
        return judge(rehearsed, replies.subList(Math.min(earlier.size(), replies.size()), replies.size()));
    }

    /** The cases in order on one object, up to the first that ends the batch, or until the wrong answers fill one. */
    public List<CaseOutcome<I>> inOrder(List<RehearsedCase<I>> cases) {
        List<Reply> replies =
                sendAhead(cases.stream().flatMap(each -> each.script().stream()).toList());
        long bytesKept = 0;
        List<CaseOutcome<I>> verdicts = new ArrayList<>();
        int from = 0;
        for (RehearsedCase<I> rehearsed : cases) {
            int to = Math.min(replies.size(), from + rehearsed.script().size());
            CaseOutcome<I> verdict = judge(rehearsed, replies.subList(from, to));
            verdicts.add(verdict);
            if (verdict.fault != null) {
                Reply reply = verdict.fault.culprit().reply();
                bytesKept += (long) reply.answer().length + reply.changedCall().length;
                if (!reply.outcome().letsBatchGoOn() || bytesKept > CallLimits.BYTES_FOR_A_BATCH) {
                    break;
                }
            }
            from = to;
        }
        return verdicts;
    }

    /** Ends at an answer that is too large for a batch. The cases after it are then played one at a time. */
    private List<Reply> sendAhead(List<Exchange> script) {
        List<Call> calls = script.stream()
                .map(each -> CallLimits.inBatch(each, script.size()))
                .toList();
        List<Reply> replies = endpoint.run(target, calls);
        for (int i = 0; i < replies.size(); i++) {
            boolean cutShort = replies.get(i).outcome() == CallOutcome.TOO_LARGE
                    || replies.get(i).hasUnsendableArguments();
            if (cutShort && calls.get(i).answerLimit() < script.get(i).call().answerLimit()) {
                List<Call> upToHere = new ArrayList<>(calls.subList(0, i));
                upToHere.add(script.get(i).call());
                return endpoint.run(target, upToHere);
            }
        }
        return replies;
    }

    /** Whether the call at fault does the same when nothing comes before it. */
    public boolean repeatsByItself(Exchange culprit) {
        if (RemoteProxies.isLinked(cache, cache.operations().of(culprit.call().bytes()))) {
            return false;
        }
        Reply again = endpoint.run(target, List.of(culprit.call())).get(0);
        return again.sameAs(culprit.reply())
                || (!again.outcome().letsBatchGoOn()
                        && again.outcome() == culprit.reply().outcome());
    }

    private CaseOutcome<I> judge(RehearsedCase<I> rehearsed, List<Reply> replies) {
        List<Exchange> script = rehearsed.script();
        if (replies.size() == script.size()
                && IntStream.range(0, replies.size())
                        .allMatch(i -> replies.get(i).sameAs(script.get(i).reply()))) {
            return new CaseOutcome<>(
                    rehearsed, null, replies.stream().mapToLong(Reply::steps).sum());
        }
        CaseExecution execution =
                new CaseExecution(cache, watchesArguments, new ScriptedReplies(rehearsed.calls(), replies));
        CaseFailure fault = null;
        try {
            fault = execution
                    .judge(body, rehearsed.source().input())
                    .map(found -> found.in(rehearsed))
                    .orElse(null);
        } catch (NotRecorded onlyTheReferenceCouldTell) {
            undecided = true;
        }
        return new CaseOutcome<>(
                rehearsed,
                fault,
                execution.exchanges().stream()
                        .mapToLong(each -> each.reply().steps())
                        .sum());
    }

    /** Gives the replies in hand while the body keeps to the script, and after that asks the worker. */
    private final class ScriptedReplies implements Function<Exchange, Reply> {
        private final List<Call> script;
        private final List<Reply> inHand;
        private final List<Call> made = new ArrayList<>();
        private boolean live;

        ScriptedReplies(List<Call> script, List<Reply> inHand) {
            this.script = script;
            this.inHand = inHand;
        }

        @Override
        public Reply apply(Exchange asked) {
            int turn = made.size();
            made.add(asked.call());
            if (live) {
                return endpoint.more(asked.call());
            }
            if (turn < inHand.size()
                    && Arrays.equals(script.get(turn).bytes(), asked.call().bytes())) {
                return inHand.get(turn);
            }
            // The worker has moved on to later cases, so this one is played again from its start.
            live = true;
            List<Reply> again = endpoint.run(target, made);
            return again.get(again.size() - 1);
        }
    }
}
