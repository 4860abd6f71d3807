package bitgrade.harness.engine.suite.wording;

import bitgrade.harness.engine.scoring.SourceLocator;
import bitgrade.harness.engine.scoring.StopWording;
import bitgrade.harness.engine.suite.definition.ModelOutline;
import bitgrade.harness.engine.suite.definition.ProvenTest;
import bitgrade.harness.engine.suite.definition.Suite;
import bitgrade.harness.engine.suite.link.TestRewriter;
import bitgrade.harness.model.evidence.Counterexample;
import bitgrade.harness.model.result.CheckVerdict;
import bitgrade.harness.support.classfile.BinaryNames;
import bitgrade.harness.support.text.Excerpts;
import bitgrade.harness.support.text.Messages;
import bitgrade.worker.runtime.Equality;
import bitgrade.worker.suite.TestReport;
import bitgrade.worker.wire.CallOutcome;
import bitgrade.worker.wire.Reply;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns the reply to a test that failed into a verdict, with its evidence. */
public final class TestFailureWording {
    /** How assertions begin when their author gave no message; the two values say more. */
    private static final Pattern STOCK_MESSAGE = Pattern.compile("(?si)\\s*(expected:|expected <).*");

    private final Suite suite;
    private final SourceLocator sources;
    private final UnaryOperator<Reply.Frame> asWritten;
    private final StopWording stops;
    private final Messages messages;

    public TestFailureWording(
            Suite suite, SourceLocator sources, UnaryOperator<Reply.Frame> asWritten, Locale language) {
        this.suite = suite;
        this.sources = sources;
        this.asWritten = asWritten;
        this.stops = new StopWording(sources, language);
        this.messages = Messages.of(TestFailureWording.class, language);
    }

    public CheckVerdict of(ProvenTest test, Reply received) {
        Reply reply = withOwnFrames(received);
        TestReport report = TestReport.of(reply);
        Reply.Frame at = failingPlace(test, report.places());
        TestLines lines = new TestLines(
                at.file(),
                suite.tests().texts().getOrDefault(at.file(), "").lines().toList());
        boolean compares = report.values().size() == 2
                && !report.values().get(0).equals(report.values().get(1));
        String expected = compares ? oneLine(report.values().get(0)) : null;
        String actual = compares
                ? oneLine(report.values().get(1))
                : reply.outcome() == CallOutcome.THREW
                        ? messages.get(
                                "throws",
                                reply.detail().replaceFirst("(?s):.*", "").replaceFirst("^java\\.\\w+\\.", ""))
                        : "";
        Counterexample example = new Counterexample(
                report.places().isEmpty() ? test.name() : Excerpts.ends(lines.statementAt(at.line())),
                null,
                expected == null ? null : Excerpts.around(expected, actual),
                false,
                Excerpts.around(actual, Objects.requireNonNullElse(expected, "")),
                List.of(),
                StopWording.framesOf(reply).stream().map(sources::locate).toList(),
                reply.output().isEmpty() ? null : reply.output(),
                List.of(),
                at.line() == 0 ? null : lines.excerpt(test, at.line()));
        CheckVerdict verdict = CheckVerdict.failed(
                        StopWording.causeOf(reply.outcome()), methodOf(reply, at, test), why(test, reply))
                .counterexample(example)
                .unwritten(sources.isPlaceholder(reply));
        sources.reachedBy(reply).ifPresent(reached -> verdict.compileErrors(reached.errors()));
        return verdict;
    }

    public String why(ProvenTest test, Reply reply) {
        TestReport report = TestReport.of(reply);
        if (reply.outcome() == CallOutcome.BARRED && reply.detail().equals(Equality.UNTRUE)) {
            return messages.get("untrueEquals");
        }
        if (reply.outcome() == CallOutcome.BARRED && reply.detail().startsWith(TestRewriter.TAKEN_OVER)) {
            return messages.get("takenOver", reply.detail().substring(TestRewriter.TAKEN_OVER.length()));
        }
        if (reply.outcome().letsBatchGoOn() && report.status() == TestReport.Status.ABORTED) {
            return messages.get("aborted", Excerpts.ends(reply.detail().replaceFirst("^[\\w.]+: ", "")));
        }
        if (reply.outcome() != CallOutcome.RETURNED) {
            return stops.why(reply, test.budget());
        }
        return switch (report.status()) {
            case PASSED -> messages.get("changedFiles", String.join(", ", report.changedFiles()));
            case FAILED ->
                report.values().size() == 2
                                && report.values().get(0).equals(report.values().get(1))
                        ? messages.get(
                                "lookAlike",
                                test.name(),
                                Excerpts.ends(oneLine(report.values().get(0))))
                        : reply.detail().isBlank()
                                        || (!report.values().isEmpty()
                                                && STOCK_MESSAGE
                                                        .matcher(reply.detail())
                                                        .matches())
                                ? messages.get("failed", test.name())
                                : messages.get(
                                        "failedSaying",
                                        test.name(),
                                        Excerpts.ends(reply.detail().strip()));
            default -> messages.get("notRun");
        };
    }

    /** The place in the test's own method if there is one, as a helper's assertion tells less. Its file is a path. */
    private Reply.Frame failingPlace(ProvenTest test, List<Reply.Frame> places) {
        List<Reply.Frame> known = places.stream()
                .flatMap(frame -> suite.tests().texts().keySet().stream()
                        .filter(path -> ("/" + path).endsWith("/" + frame.file()))
                        .min(Comparator.comparing(
                                path -> !path.equals(test.place().path())))
                        .map(path -> new Reply.Frame(frame.method(), path, frame.line()))
                        .stream())
                .toList();
        return known.stream()
                .min(Comparator.comparing(frame -> !test.place().holds(frame.file(), frame.line())))
                .orElse(new Reply.Frame("", test.place().path(), test.place().firstLine()));
    }

    /** The one that the test called and that threw, or else the last that the test called before it failed. */
    private @Nullable String methodOf(Reply reply, Reply.Frame at, ProvenTest test) {
        if (!reply.frames().isEmpty()) {
            String method = reply.frames().get(reply.frames().size() - 1).method();
            return method.endsWith("init>")
                    ? "new " + BinaryNames.simple(BinaryNames.packageOf(method))
                    : method.substring(method.lastIndexOf('.') + 1).replaceFirst("^lambda\\$(.*)\\$\\d+$", "$1");
        }
        return suite.model().uses().stream()
                .filter(use -> use.member().callable() && test.place().holds(use.path(), use.line()))
                .sorted(Comparator.comparing(
                                (ModelOutline.Use use) -> !use.member().name().equals("<init>"))
                        .thenComparing(use -> use.line() <= at.line())
                        .thenComparingInt(use -> -Math.abs(use.line() - at.line())))
                .reduce((earlier, later) -> later)
                .map(use -> use.member().name().equals("<init>")
                        ? "new " + BinaryNames.simple(use.owner())
                        : use.member().name())
                .orElse(null);
    }

    /** Without those of the {@code equals} that the grader put in. */
    private Reply withOwnFrames(Reply reply) {
        List<Reply.Frame> frames = reply.frames().stream()
                .filter(frame -> frame.line() > 0 || !frame.method().endsWith(".equals"))
                .map(asWritten)
                .toList();
        return new Reply(
                reply.outcome(),
                reply.steps(),
                reply.answer(),
                reply.changedCall(),
                reply.reads(),
                reply.thrown(),
                reply.detail(),
                frames,
                reply.output());
    }

    private static String oneLine(String value) {
        return value.replace("\n", "\\n").replace("\r", "\\r").replace("\t", "\\t");
    }
}
