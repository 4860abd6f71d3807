package bitgrade.harness.judge;

import bitgrade.harness.cases.Case;
import bitgrade.harness.recording.Exchange;
import bitgrade.harness.sandbox.Endpoint;
import bitgrade.worker.wire.Call;
import bitgrade.worker.wire.Outcome;
import bitgrade.worker.wire.Reply;
import bitgrade.worker.wire.Target;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
final class Attempts<I> {
    /**
     * How one case went.
     *
     * @param steps what the solution took over all the calls of the case
     */
    record Verdict<I>(Rehearsed<I> rehearsed, @Nullable Fault fault, long steps) {
        Optional<Fault> failure() {
            return Optional.ofNullable(fault);
        }
    }

    private final Bench bench;
    private final Body<I> body;
    private final Endpoint endpoint;
    private final Target target;
    private final boolean watchesArguments;
    private boolean undecided;

    Attempts(Bench bench, Body<I> body, Endpoint endpoint, Target target, boolean watchesArguments) {
        this.bench = bench;
        this.body = body;
        this.endpoint = endpoint;
        this.target = target;
        this.watchesArguments = watchesArguments;
    }

    /** The same claim, for another solution. */
    Attempts<I> on(Endpoint other, Target otherTarget) {
        return new Attempts<>(bench, body, other, otherTarget, true);
    }

    /** Whether inputs that were not recorded can be tried. */
    boolean canTryAnything() {
        return bench.teacher().answersAnything();
    }

    /** Whether some case could not be judged for want of the reference. It then counts as passed. */
    boolean leftUndecided() {
        return undecided;
    }

    Rehearsed<I> rehearse(Case<I> source) {
        return Rehearsed.of(source, body, bench);
    }

    /** One case, from fresh state. */
    Verdict<I> alone(Rehearsed<I> rehearsed) {
        return after(List.of(), rehearsed);
    }

    /** One case, after other calls on the same object. */
    Verdict<I> after(List<Call> earlier, Rehearsed<I> rehearsed) {
        List<Call> calls = new ArrayList<>(earlier);
        calls.addAll(rehearsed.calls());
        List<Reply> replies = endpoint.run(target, calls);
        return judge(rehearsed, replies.subList(Math.min(earlier.size(), replies.size()), replies.size()));
    }

    /** The cases in order on one object, up to the first that ends the batch, or until the wrong answers fill one. */
    List<Verdict<I>> inOrder(List<Rehearsed<I>> cases) {
        List<Reply> replies =
                sendAhead(cases.stream().flatMap(each -> each.script().stream()).toList());
        long bytesKept = 0;
        List<Verdict<I>> verdicts = new ArrayList<>();
        int from = 0;
        for (Rehearsed<I> rehearsed : cases) {
            int to = Math.min(replies.size(), from + rehearsed.script().size());
            Verdict<I> verdict = judge(rehearsed, replies.subList(from, to));
            verdicts.add(verdict);
            if (verdict.fault != null) {
                Reply reply = verdict.fault.culprit().reply();
                bytesKept += (long) reply.answer().length + reply.changedCall().length;
                if (!reply.outcome().letsBatchGoOn() || bytesKept > Budgets.BYTES_FOR_A_BATCH) {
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
                .map(each -> Budgets.inBatch(each, script.size()))
                .toList();
        List<Reply> replies = endpoint.run(target, calls);
        for (int i = 0; i < replies.size(); i++) {
            boolean cutShort = replies.get(i).outcome() == Outcome.TOO_LARGE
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
    boolean repeatsByItself(Exchange culprit) {
        if (Dialogue.isLinked(bench, bench.operations().of(culprit.call().bytes()))) {
            return false;
        }
        Reply again = endpoint.run(target, List.of(culprit.call())).get(0);
        return again.sameAs(culprit.reply())
                || (!again.outcome().letsBatchGoOn()
                        && again.outcome() == culprit.reply().outcome());
    }

    private Verdict<I> judge(Rehearsed<I> rehearsed, List<Reply> replies) {
        List<Exchange> script = rehearsed.script();
        if (replies.size() == script.size()
                && IntStream.range(0, replies.size())
                        .allMatch(i -> replies.get(i).sameAs(script.get(i).reply()))) {
            return new Verdict<>(
                    rehearsed, null, replies.stream().mapToLong(Reply::steps).sum());
        }
        Conversation conversation = new Conversation(bench, watchesArguments, new Relay(rehearsed.calls(), replies));
        Fault fault = null;
        try {
            fault = conversation.judge(body, rehearsed.source().input()).orElse(null);
        } catch (NotRecorded onlyTheReferenceCouldTell) {
            undecided = true;
        }
        return new Verdict<>(
                rehearsed,
                fault,
                conversation.exchanges().stream()
                        .mapToLong(each -> each.reply().steps())
                        .sum());
    }

    /** Gives the replies in hand while the body keeps to the script, and after that asks the worker. */
    private final class Relay implements Function<Exchange, Reply> {
        private final List<Call> script;
        private final List<Reply> inHand;
        private final List<Call> made = new ArrayList<>();
        private boolean live;

        Relay(List<Call> script, List<Reply> inHand) {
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
