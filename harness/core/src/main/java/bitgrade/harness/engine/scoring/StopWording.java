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
        String where = where(reply.frames());
        return switch (reply.outcome()) {
            case THREW -> messages.get("threw", Excerpts.ends(reply.detail()), where);
            case ILL_TYPED ->
                messages.get(
                        "illTyped",
                        StringUtils.substringBefore(reply.detail(), " "),
                        StringUtils.substringAfter(reply.detail(), " "));
            case TOO_LARGE -> messages.get("tooLarge");
            case OUT_OF_STEPS -> messages.get("outOfSteps", count(budget), where);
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
