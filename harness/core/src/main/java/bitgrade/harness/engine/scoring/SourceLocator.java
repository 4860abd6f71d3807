package bitgrade.harness.engine.scoring;

import bitgrade.harness.compile.CompiledSubmission;
import bitgrade.harness.compile.rounds.UncompiledMethod;
import bitgrade.harness.model.evidence.Counterexample;
import bitgrade.harness.model.submission.Submission;
import bitgrade.harness.sandbox.instrument.ClassParser;
import bitgrade.harness.support.classfile.BinaryNames;
import bitgrade.harness.support.classfile.ClassInfo;
import bitgrade.harness.support.text.Excerpts;
import bitgrade.worker.wire.CallOutcome;
import bitgrade.worker.wire.ExceptionKind;
import bitgrade.worker.wire.Reply;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;
import org.objectweb.asm.tree.JumpInsnNode;

/**
 * Leads from what a worker says back to a student's code.
 *
 * @param sources by the name of a top-level class
 * @param uncompiled by the number that a stopped call gives
 */
public record SourceLocator(
        Map<String, byte[]> classes, Map<String, Submission.Source> sources, List<UncompiledMethod> uncompiled) {
    /** For a solution that is no student's. */
    public static final SourceLocator NONE = new SourceLocator(Map.of(), Map.of(), List.of());

    public static SourceLocator of(CompiledSubmission program) {
        return new SourceLocator(program.classes(), program.sources(), program.uncompiled());
    }

    public Counterexample.Frame locate(Reply.Frame frame) {
        Optional<Submission.Source> source = Optional.ofNullable(sources.get(BinaryNames.topLevel(classOf(frame))));
        String text = source.filter(found -> frame.line() > 0)
                .flatMap(found -> found.text().lines().skip(frame.line() - 1L).findFirst())
                .map(line -> Excerpts.ends(line.strip()))
                .orElse(null);
        return new Counterexample.Frame(
                frame.method(), source.map(Submission.Source::path).orElse(frame.file()), frame.line(), text);
    }

    /** The method that stopped a call because it does not compile. The worker is not trusted to name one. */
    public Optional<UncompiledMethod> reachedBy(Reply reply) {
        int number = reply.outcome() == CallOutcome.NOT_COMPILED ? NumberUtils.toInt(reply.detail(), -1) : -1;
        return number >= 0 && number < uncompiled.size() ? Optional.of(uncompiled.get(number)) : Optional.empty();
    }

    /** Whether a call threw from a placeholder, and not for example from an unmodifiable list or a helper that rejects. */
    public boolean isPlaceholder(Reply reply) {
        if (reply.outcome() != CallOutcome.THREW
                || reply.frames().isEmpty()
                || (reply.frames().size() > 1 && reply.thrown() != ExceptionKind.UNSUPPORTED_OPERATION)) {
            return false;
        }
        Reply.Frame top = reply.frames().get(0);
        ClassInfo.Line line =
                new ClassInfo.Line(top.method().substring(top.method().lastIndexOf('.') + 1), top.line());
        return Optional.ofNullable(classes.get(classOf(top)))
                .flatMap(file -> ClassInfo.read("", file))
                .filter(info -> info.members().placeholders().contains(line))
                .isPresent();
    }

    /** Whether the method of a frame jumps back, or cannot be read. */
    boolean mayLoop(Reply.Frame frame) {
        byte[] file = classes.get(classOf(frame));
        try {
            return file == null
                    || ClassParser.whole(file).methods.stream()
                            .filter(method -> frame.method().endsWith("." + method.name))
                            .anyMatch(method -> Stream.of(method.instructions.toArray())
                                    .anyMatch(each -> each instanceof JumpInsnNode jump
                                            && method.instructions.indexOf(jump.label)
                                                    < method.instructions.indexOf(jump)));
        } catch (RuntimeException | StackOverflowError malformed) {
            return true;
        }
    }

    private static String classOf(Reply.Frame frame) {
        return BinaryNames.packageOf(frame.method());
    }
}
