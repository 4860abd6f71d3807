package bitgrade.harness.judge;

import bitgrade.authoring.Bound;
import bitgrade.authoring.Wrong;
import bitgrade.harness.compile.UncompiledMethod;
import bitgrade.harness.recording.Exchange;
import bitgrade.harness.result.Cause;
import bitgrade.harness.result.GrowthCurve;
import bitgrade.harness.sandbox.Endpoint;
import bitgrade.harness.text.Texts;
import bitgrade.harness.values.Difference;
import bitgrade.harness.values.Excerpts;
import bitgrade.worker.runtime.Meter;
import bitgrade.worker.wire.Call;
import bitgrade.worker.wire.Operation;
import bitgrade.worker.wire.Outcome;
import bitgrade.worker.wire.Reply;
import bitgrade.worker.wire.Thrown;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Puts a fault into words. */
final class Explainer {
    /** How JUnit's assertions begin when their author gave no message; our own comparison says more. */
    private static final Pattern STOCK_MESSAGE =
            Pattern.compile("(?s)(expected:|array |iterable |Expected |Unexpected ).*");

    private final Bench bench;
    private final Texts texts;
    private final Texts exerciseTexts;
    private final SourceLines sources;
    private final Difference difference;
    private final Illustrations illustrations;
    private final Counterexamples counterexamples;

    Explainer(Bench bench, Endpoint endpoint, String solution, SourceLines sources, Locale language) {
        this.bench = bench;
        this.texts = Texts.beside(Explainer.class, language);
        this.exerciseTexts = Texts.beside(bench.exercise().checks(), language)
                .under(bench.exercise().api());
        this.sources = sources;
        this.difference = new Difference(language);
        this.illustrations = new Illustrations(bench, endpoint, solution, language);
        this.counterexamples = new Counterexamples(bench, solution, sources, texts, illustrations);
    }

    Finding failure(String method, Fault fault, @Nullable String hint) {
        String message = leaksState(fault) ? why(fault) + " " + texts.get("earlierCalls") : why(fault);
        Optional<UncompiledMethod> reached = sources.reachedBy(fault.culprit().reply());
        Finding finding = new Finding(
                causeOf(fault),
                method,
                message,
                reached.isPresent() ? null : worded(hint),
                counterexamples.of(fault),
                null,
                Stream.concat(
                                fault.earlier().stream(),
                                Stream.of(fault.culprit().call()))
                        .map(Call::bytes)
                        .toList());
        finding.compileErrors = reached.map(UncompiledMethod::errors).orElse(null);
        return finding;
    }

    private Cause causeOf(Fault fault) {
        if (fault.cause() != Cause.WRONG_ANSWER && fault.cause() != Cause.EXCEPTION) {
            return fault.cause();
        }
        if (leaksState(fault)) {
            return Cause.EARLIER_CALLS;
        }
        return fault.expected().outcome() == Outcome.THREW ? Cause.NOT_REJECTED : fault.cause();
    }

    /** An object that is meant to remember its calls needs the earlier ones without any blame. */
    private boolean leaksState(Fault fault) {
        return !fault.earlier().isEmpty()
                && !Dialogue.isLinked(
                        bench, bench.operations().of(fault.culprit().call().bytes()));
    }

    Finding tooSteep(String method, Bound bound, int firstSize, GrowthVerdict growth, @Nullable String hint) {
        GrowthCurve curve = growth.curve();
        String message;
        if (curve != null && growth.excessSlope() > 0 && growth.sizesFinished() > GrowthFit.DOUBLINGS) {
            GrowthCurve.Point last = curve.points().get(curve.points().size() - 1);
            message = texts.get(
                    "growth.steep",
                    factor(curve.exponent()),
                    curve.bound(),
                    factor(curve.allowedExponent()),
                    last.size(),
                    count(last.steps()));
        } else {
            long budget =
                    Objects.requireNonNull(growth.ranOut()).culprit().call().budget();
            message = texts.get("growth.ranOut", firstSize << growth.sizesFinished(), count(budget), bound.formula());
        }
        return new Finding(Cause.GROWTH, method, message, worded(hint), null, curve, List.of());
    }

    /** Draws a call that did not fail, so that what the illustrator asks the reference is recorded. */
    void rehearseFigures(Exchange exchange) {
        illustrations.of(new Fault(Cause.WRONG_ANSWER, new Mismatch(), List.of(), exchange, exchange.reply()));
    }

    Finding skipped(String method) {
        return new Finding(null, method, texts.get("skipped", method), null, null, null, List.of());
    }

    private @Nullable String worded(@Nullable String hint) {
        return hint == null ? null : exerciseTexts.getOrLiteral(hint, List.of());
    }

    private String why(Fault fault) {
        Reply reply = fault.culprit().reply();
        if (fault.isAboutArguments() && !(fault.thrown() instanceof Wrong)) {
            return texts.get(fault.cause() == Cause.CHANGED_ARGUMENT ? "changedArgument" : "argumentLeftWrong");
        }
        String where = where(reply.frames());
        return switch (reply.outcome()) {
            case RETURNED -> fault.cause() == Cause.BAD_REPLY ? texts.get("malformed") : wrongAnswer(fault);
            case THREW -> threw(fault, where);
            case ILL_TYPED ->
                texts.get(
                        "illTyped",
                        StringUtils.substringBefore(reply.detail(), " "),
                        StringUtils.substringAfter(reply.detail(), " "));
            case TOO_LARGE -> texts.get("tooLarge");
            case OUT_OF_STEPS ->
                texts.get("outOfSteps", count(fault.culprit().call().budget()), where);
            case TOO_DEEP -> texts.get("tooDeep", count(Meter.MAX_DEPTH), where);
            case OUT_OF_MEMORY -> texts.get("outOfMemory", Meter.HEAP_MEGABYTES);
            case BARRED ->
                texts.get(
                        bench.exercise().barred().contains(reply.detail()) ? "barredHere" : "barred",
                        reply.detail(),
                        where);
            case ASLEEP, WALL_ALARM -> texts.get("wallBackstop", where);
            case CPU_ALARM -> texts.get("cpuBackstop", where);
            case STUCK, MALFORMED -> texts.get("malformed");
            case NOT_COMPILED ->
                sources.reachedBy(reply).map(UncompiledMethod::message).orElseGet(() -> texts.get("malformed"));
            case DIED -> texts.get("died");
        };
    }

    private String wrongAnswer(Fault fault) {
        Throwable thrown = fault.thrown();
        if (thrown instanceof Wrong wrong) {
            return exerciseTexts.getOrLiteral(
                    wrong.key(), wrong.arguments().stream().map(Excerpts::ends).toList());
        }
        if (fault.expected().outcome() == Outcome.THREW) {
            return texts.get("notRejected", fault.expected().thrown().typeName());
        }
        if (thrown instanceof Conversation.Refusal) {
            return texts.get("null");
        }
        String said = Objects.requireNonNullElse(thrown.getMessage(), "").strip();
        boolean ownWords = thrown instanceof AssertionError
                && !(thrown instanceof Mismatch)
                && !said.isEmpty()
                && !STOCK_MESSAGE.matcher(said).matches();
        Operation operation = bench.operations().of(fault.culprit().call().bytes());
        Reply reply = fault.culprit().reply();
        return ownWords || Conversation.answerAlike(operation, reply, fault.expected())
                ? Excerpts.ends(said)
                : difference.between(
                        operation.readAnswer(fault.expected().answer()).value(),
                        operation.readAnswer(reply.answer()).value());
    }

    private String threw(Fault fault, String where) {
        Reply reply = fault.culprit().reply();
        String exception = Excerpts.ends(reply.detail());
        if (exception.startsWith(AbstractMethodError.class.getName())) {
            return texts.get(
                    "methodMissing",
                    bench.operations()
                            .of(fault.culprit().call().bytes())
                            .method()
                            .getName(),
                    bench.exercise().api().getName());
        }
        if (fault.expected().outcome() == Outcome.THREW) {
            return texts.get(
                    "wrongException",
                    exception,
                    where,
                    fault.expected().thrown().typeName());
        }
        return texts.get(reply.thrown() == Thrown.ILLEGAL_ARGUMENT ? "rejectedValid" : "threw", exception, where);
    }

    private String where(List<Reply.Frame> frames) {
        if (frames.isEmpty()) {
            return "";
        }
        Reply.Frame top = frames.get(0);
        return " "
                + (top.line() == 0
                        ? texts.get("where.method", top.method())
                        : texts.get("where.line", top.file(), top.line()));
    }

    private String count(long number) {
        return String.format(Locale.ROOT, "%,d", number).replace(",", texts.get("thousands"));
    }

    private String factor(double exponent) {
        return String.format(Locale.ROOT, "%.1f", StrictMath.pow(2, exponent)).replace(".", texts.get("decimalMark"));
    }
}
