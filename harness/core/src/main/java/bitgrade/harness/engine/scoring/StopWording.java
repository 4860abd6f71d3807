package bitgrade.harness.engine.scoring;

import bitgrade.harness.compile.rounds.UncompiledMethod;
import bitgrade.harness.model.result.Cause;
import bitgrade.harness.support.text.Excerpts;
import bitgrade.harness.support.text.Messages;
import bitgrade.worker.runtime.Meter;
import bitgrade.worker.wire.CallOutcome;
import bitgrade.worker.wire.Reply;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/** Names and words the ways in which a call can end without an answer, in any engine. */
public final class StopWording {
    private final Messages messages;
    private final SourceLocator sources;

    public StopWording(SourceLocator sources, Locale language) {
        this.messages = Messages.of(StopWording.class, language);
        this.sources = sources;
    }

    /** Of a call that is known to have failed. */
    public static Cause causeOf(CallOutcome outcome) {
        return switch (outcome) {
            case RETURNED, ILL_TYPED -> Cause.WRONG_ANSWER;
            case THREW -> Cause.EXCEPTION;
            case OUT_OF_STEPS -> Cause.STEPS;
            case TOO_DEEP -> Cause.RECURSION;
            case OUT_OF_MEMORY -> Cause.MEMORY;
            case BARRED -> Cause.BARRED_API;
            case ASLEEP, WALL_ALARM -> Cause.WALL_BACKSTOP;
            case CPU_ALARM -> Cause.CPU_BACKSTOP;
            case TOO_LARGE, STUCK, MALFORMED -> Cause.BAD_REPLY;
            case NOT_COMPILED -> Cause.NOT_COMPILED;
            case DIED -> Cause.CRASH;
        };
    }

    /** Why a call gave no answer, whatever was asked of it. */
    public String why(Reply reply, long budget) {
        String where = where(framesOf(reply));
        return switch (reply.outcome()) {
            case THREW -> messages.get("threw", exceptionIn(reply), where);
            case ILL_TYPED ->
                messages.get(
                        "illTyped",
                        StringUtils.substringBefore(reply.detail(), " "),
                        StringUtils.substringAfter(reply.detail(), " "));
            case TOO_LARGE -> messages.get("tooLarge");
            case OUT_OF_STEPS -> messages.get(runawayOf(reply), count(budget), where);
            case TOO_DEEP -> messages.get("tooDeep", count(Meter.MAX_DEPTH), where);
            case OUT_OF_MEMORY -> messages.get("outOfMemory", Meter.HEAP_MEGABYTES);
            case BARRED -> messages.get("barred", reply.detail(), where);
            case ASLEEP, WALL_ALARM -> messages.get("wallBackstop", where);
            case CPU_ALARM -> messages.get("cpuBackstop", where);
            case RETURNED, STUCK, MALFORMED -> messages.get("malformed");
            case NOT_COMPILED ->
                sources.reachedBy(reply).map(UncompiledMethod::message).orElseGet(() -> messages.get("malformed"));
            case DIED -> messages.get("died");
        };
    }

    /** The exception that a call threw, without what the JVM says of class loaders and of variables that have no name. */
    public static String exceptionIn(Reply reply) {
        return Excerpts.ends(reply.detail()
                .replaceAll(" \\((\\S+ (and \\S+ )?(is|are) in (unnamed )?module )[^()]*\\)", "")
                .replaceAll(" because \"[^\"]*<local\\d+>[^\"]*\" is null", "")
                .replaceAll(" because (the return value of )?\"bitgrade\\.worker[^\"]*\" is null", "")
                .replaceAll("bitgrade\\.worker\\.Counting(List|Text)", "$1")
                .replaceAll("bitgrade\\.(hidden|api)\\.", ""));
    }

    /** For a runaway recursion they start at the call that repeats, since the place of the stop is mere chance. */
    public static List<Reply.Frame> framesOf(Reply reply) {
        List<Reply.Frame> frames = reply.frames();
        boolean ranAway = reply.outcome() == CallOutcome.TOO_DEEP || reply.outcome() == CallOutcome.OUT_OF_STEPS;
        return frames.subList(
                IntStream.range(0, ranAway ? frames.size() : 0)
                        .filter(i -> frames.lastIndexOf(frames.get(i)) > i)
                        .findFirst()
                        .orElse(0),
                frames.size());
    }

    private String runawayOf(Reply reply) {
        List<Reply.Frame> frames = reply.frames();
        boolean loops = frames.isEmpty() || frames.stream().anyMatch(sources::mayLoop);
        return frames.stream().distinct().count() < frames.size()
                ? (loops ? "outOfSteps.either" : "outOfSteps.recursion")
                : loops ? "outOfSteps" : "outOfSteps.plain";
    }

    /** Empty, or a phrase with a space before it. */
    public String where(List<Reply.Frame> frames) {
        if (frames.isEmpty()) {
            return "";
        }
        Reply.Frame top = frames.get(0);
        return " "
                + (top.line() == 0
                        ? messages.get("where.method", top.method())
                        : messages.get("where.line", top.file(), top.line()));
    }

    public String count(long number) {
        return String.format(Locale.ROOT, "%,d", number).replace(",", messages.get("thousands"));
    }
}
