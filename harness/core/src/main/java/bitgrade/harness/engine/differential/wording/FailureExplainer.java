package bitgrade.harness.engine.differential.wording;

import bitgrade.authoring.Bound;
import bitgrade.authoring.Wrong;
import bitgrade.harness.compile.rounds.UncompiledMethod;
import bitgrade.harness.engine.differential.automatic.AutomaticBody;
import bitgrade.harness.engine.differential.execution.AnswerMismatch;
import bitgrade.harness.engine.differential.execution.CaseExecution;
import bitgrade.harness.engine.differential.execution.CaseFailure;
import bitgrade.harness.engine.differential.execution.ExerciseCache;
import bitgrade.harness.engine.differential.execution.RemoteProxies;
import bitgrade.harness.engine.differential.growth.GrowthFit;
import bitgrade.harness.engine.differential.growth.GrowthVerdict;
import bitgrade.harness.engine.differential.recording.Exchange;
import bitgrade.harness.engine.differential.values.CallNotation;
import bitgrade.harness.engine.differential.values.ValueDifference;
import bitgrade.harness.engine.differential.values.ValueNotation;
import bitgrade.harness.engine.scoring.SourceLocator;
import bitgrade.harness.engine.scoring.StopWording;
import bitgrade.harness.model.evidence.GrowthCurve;
import bitgrade.harness.model.evidence.HintedCall;
import bitgrade.harness.model.result.Cause;
import bitgrade.harness.model.result.CheckVerdict;
import bitgrade.harness.sandbox.CallEndpoint;
import bitgrade.harness.support.text.Excerpts;
import bitgrade.harness.support.text.Messages;
import bitgrade.worker.wire.CallOutcome;
import bitgrade.worker.wire.ExceptionKind;
import bitgrade.worker.wire.FacadeMember;
import bitgrade.worker.wire.Operation;
import bitgrade.worker.wire.Reply;
import bitgrade.worker.wire.ThrownException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Puts a fault into words. */
public final class FailureExplainer {
    /** How JUnit's assertions begin when their author gave no message; our own comparison says more. */
    private static final Pattern STOCK_MESSAGE =
            Pattern.compile("(?s)(expected:|array |iterable |Expected |Unexpected ).*");

    private final ExerciseCache cache;
    private final Messages messages;
    private final Messages exerciseMessages;
    private final SourceLocator sources;
    private final StopWording stops;
    private final ValueDifference difference;
    private final FigureDrawing drawing;
    private final CounterexampleWriter counterexamples;

    public FailureExplainer(
            ExerciseCache cache, CallEndpoint endpoint, String solution, SourceLocator sources, Locale language) {
        this.cache = cache;
        this.messages = Messages.of(FailureExplainer.class, language);
        this.exerciseMessages =
                Messages.ofExercise(cache.exercise().api(), cache.exercise().checks(), language);
        this.sources = sources;
        this.stops = new StopWording(sources, language);
        this.difference = new ValueDifference(language);
        this.drawing = new FigureDrawing(cache, endpoint, solution, language);
        this.counterexamples = new CounterexampleWriter(cache, solution, sources, messages, drawing);
    }

    /** The hint is for this fault, or else for the other one that comes with it. */
    public CheckVerdict failure(String method, CaseFailure fault, @Nullable String hint, CaseFailure hinted) {
        Reply reply = fault.culprit().reply();
        String message = leaksState(fault) ? why(fault) + " " + messages.get("earlierCalls") : why(fault);
        CheckVerdict verdict = CheckVerdict.failed(causeOf(fault), method, message)
                .counterexample(counterexamples.of(fault))
                .unwritten(sources.isPlaceholder(reply));
        Optional<UncompiledMethod> uncompiled = sources.reachedBy(reply);
        if (uncompiled.isPresent() || hint == null) {
            return uncompiled
                    .map(reached -> verdict.compileErrors(reached.errors()))
                    .orElse(verdict);
        }
        return hinted.equals(fault)
                ? verdict.hint(worded(hint))
                : verdict.otherFault(new HintedCall(
                        Excerpts.ends(new CallNotation(cache.operations())
                                .brief(hinted.culprit().call().bytes())),
                        exerciseMessages.getOrLiteral(hint, List.of())));
    }

    private Cause causeOf(CaseFailure fault) {
        if (fault.cause() != Cause.WRONG_ANSWER && fault.cause() != Cause.EXCEPTION) {
            return fault.cause();
        }
        if (leaksState(fault)) {
            return Cause.EARLIER_CALLS;
        }
        return fault.expected().outcome() == CallOutcome.THREW ? Cause.NOT_REJECTED : fault.cause();
    }

    /** An object that is meant to remember its calls needs the earlier ones without any blame. */
    public boolean leaksState(CaseFailure fault) {
        return !fault.earlier().isEmpty()
                && !RemoteProxies.isLinked(
                        cache, cache.operations().of(fault.culprit().call().bytes()));
    }

    public CheckFailure tooSteep(
            String method, Bound bound, int firstSize, GrowthVerdict growth, @Nullable String hint) {
        GrowthCurve curve = growth.curve();
        String message;
        if (curve != null && growth.excessSlope() > curve.exponent()) {
            message = messages.get(
                    "growth.hidden", factor(growth.excessSlope()), curve.bound(), factor(curve.allowedExponent()));
        } else if (curve != null && growth.excessSlope() > 0 && growth.sizesFinished() > GrowthFit.DOUBLINGS) {
            GrowthCurve.Point last = curve.points().get(curve.points().size() - 1);
            message = messages.get(
                    "growth.steep",
                    factor(curve.exponent()),
                    curve.bound(),
                    factor(curve.allowedExponent()),
                    last.size(),
                    stops.count(last.steps()));
        } else {
            long budget =
                    Objects.requireNonNull(growth.ranOut()).culprit().call().budget();
            message = messages.get(
                    "growth.ranOut", firstSize << growth.sizesFinished(), stops.count(budget), bound.formula());
        }
        return new CheckFailure(CheckVerdict.failed(Cause.GROWTH, method, message)
                .hint(worded(hint))
                .growth(curve));
    }

    /** Draws a call that did not fail, so that what the illustrator asks the reference is recorded. */
    public void rehearseFigures(Exchange exchange) {
        drawing.of(
                new CaseFailure(Cause.WRONG_ANSWER, new AnswerMismatch(), List.of(), exchange, exchange.reply(), null));
    }

    /** For the later parts of a property whose first part was lost. */
    public CheckFailure after(CheckFailure first) {
        return new CheckFailure(first.verdict().consequence(messages.get("typicalFirst")));
    }

    /** For a check on state, where no answer is right even from fresh state. */
    public CheckFailure nothingToCompare(String method, CaseFailure fault) {
        return new CheckFailure(CheckVerdict.skipped(method, messages.get("nothingToCompare"))
                .unwritten(sources.isPlaceholder(fault.culprit().reply())));
    }

    public CheckFailure skipped(String method) {
        return new CheckFailure(CheckVerdict.skipped(method, messages.get("skipped", method)));
    }

    private @Nullable String worded(@Nullable String hint) {
        return hint == null ? null : exerciseMessages.getOrLiteral(hint, List.of());
    }

    private String why(CaseFailure fault) {
        Reply reply = fault.culprit().reply();
        if (fault.isAboutArguments() && !(fault.thrown() instanceof Wrong)) {
            return messages.get(fault.cause() == Cause.CHANGED_ARGUMENT ? "changedArgument" : "argumentLeftWrong");
        }
        String where = stops.where(reply.frames());
        if (reply.outcome() == CallOutcome.RETURNED && fault.cause() != Cause.BAD_REPLY) {
            return wrongAnswer(fault);
        }
        if (reply.outcome() == CallOutcome.BARRED && cache.exercise().barred().contains(reply.detail())) {
            return messages.get("barredHere", reply.detail(), where);
        }
        return reply.outcome() == CallOutcome.THREW
                ? threw(fault, where)
                : stops.why(reply, fault.culprit().call().budget());
    }

    private String wrongAnswer(CaseFailure fault) {
        Throwable thrown = fault.thrown();
        if (thrown instanceof Wrong wrong && wrong.key().equals(AutomaticBody.HASH_CODES_DIFFER)) {
            return messages.get(wrong.key());
        }
        if (thrown instanceof Wrong wrong) {
            return exerciseMessages.getOrLiteral(
                    wrong.key(), wrong.arguments().stream().map(Excerpts::ends).toList());
        }
        if (fault.expected().outcome() == CallOutcome.THREW) {
            return messages.get(
                    "notRejected", cache.exceptions().classOf(fault.expected()).getSimpleName());
        }
        Operation operation = cache.operations().of(fault.culprit().call().bytes());
        if (thrown instanceof CaseExecution.Refusal) {
            return messages.get(operation.isVoid() ? "printedOther" : "null");
        }
        String said = Objects.requireNonNullElse(thrown.getMessage(), "").strip();
        boolean ownWords = thrown instanceof AssertionError
                && !(thrown instanceof AnswerMismatch)
                && !said.isEmpty()
                && !STOCK_MESSAGE.matcher(said).matches();
        Reply reply = fault.culprit().reply();
        return ownWords || CaseExecution.answerAlike(operation, reply, fault.expected())
                ? Excerpts.ends(said)
                : difference.between(
                        operation.readAnswer(fault.expected().answer()).value(),
                        operation.readAnswer(reply.answer()).value());
    }

    private String threw(CaseFailure fault, String where) {
        Reply reply = fault.culprit().reply();
        String exception = StopWording.exceptionIn(reply);
        Operation operation = cache.operations().of(fault.culprit().call().bytes());
        if (reply.lacksMember() && FacadeMember.isFacade(operation.owner())) {
            return messages.get(
                    "memberMissing",
                    operation.member().needsReceiver()
                            ? operation.owner().getSimpleName()
                            : operation.member().type(),
                    CallNotation.declaration(operation));
        }
        String demanded = ThrownException.in(fault.expected()).message();
        if (cache.exceptions().satisfies(reply, fault.expected()) && demanded != null) {
            return messages.get("wrongMessage", exception, where, Excerpts.ends(ValueNotation.BRIEF.of(demanded)));
        }
        if (reply.lacksMember()) {
            return messages.get(
                    "methodMissing",
                    cache.operations()
                            .of(fault.culprit().call().bytes())
                            .method()
                            .getName(),
                    cache.exercise().api().getName());
        }
        if (fault.expected().outcome() == CallOutcome.THREW) {
            return messages.get(
                    "wrongException",
                    exception,
                    where,
                    cache.exceptions().classOf(fault.expected()).getSimpleName());
        }
        return messages.get(
                reply.thrown() == ExceptionKind.ILLEGAL_ARGUMENT ? "rejectedValid" : "threw", exception, where);
    }

    private String factor(double exponent) {
        return String.format(Locale.ROOT, "%.1f", StrictMath.pow(2, exponent))
                .replace(".", messages.get("decimalMark"));
    }
}
