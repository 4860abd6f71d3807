package bitgrade.harness.engine.suite.proof;

import bitgrade.harness.engine.scoring.SourceLocator;
import bitgrade.harness.engine.suite.definition.ProvenTest;
import bitgrade.harness.engine.suite.definition.Suite;
import bitgrade.harness.engine.suite.link.SuiteWorker;
import bitgrade.harness.engine.suite.wording.TestFailureWording;
import bitgrade.harness.support.text.Excerpts;
import bitgrade.worker.suite.TestReport;
import bitgrade.worker.wire.CallOutcome;
import bitgrade.worker.wire.Reply;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Says why the model solution's run of a test makes that test unfit for grading. */
final class ModelFaults {
    private static final Map<String, Pattern> REFUSED = new TreeMap<>(Map.of(
            "threads",
                    Pattern.compile(
                            "new java.lang.Thread|java.lang.Thread.(start|of).*|(new )?java.util.(Timer|concurrent.\\w*(Executor|ForkJoin|CompletableFuture)).*"),
            "a network",
                    Pattern.compile(
                            "(new )?(javax?.net.(?!URI|URL[DE])|java.rmi|java.sql.DriverManager|java.nio.channels.\\w*(Socket|Datagram)).*"),
            "a window",
                    Pattern.compile(
                            "(new )?(javax.swing|javafx|java.awt.(Frame|Window|Toolkit|Desktop|Robot|GraphicsEnvironment|EventQueue)).*"),
            "another process", Pattern.compile("(new )?java.lang.(ProcessBuilder|Runtime.exec).*")));

    private final TestFailureWording wording;

    ModelFaults(Suite suite) {
        this.wording = new TestFailureWording(suite, SourceLocator.NONE, UnaryOperator.identity(), Locale.ENGLISH);
    }

    /** Empty if the run shows nothing against the test. */
    Optional<String> in(ProvenTest test, Reply reply) {
        TestReport report = TestReport.of(reply);
        Stream<String> calls = Stream.concat(
                report.needs().permits().stream(),
                Stream.of(reply.detail()).filter(detail -> reply.outcome() == CallOutcome.BARRED));
        Optional<String> refused = calls.flatMap(call -> REFUSED.entrySet().stream()
                        .filter(kind -> kind.getValue().matcher(call).matches())
                        .map(kind -> "The model solution needs " + kind.getKey() + " (" + call
                                + "), which no submission may have."))
                .findFirst();
        if (refused.isPresent()) {
            return refused;
        }
        if (report.needs().threads() > 1) {
            return Optional.of("It runs the solution on several threads, so its verdict would depend on the machine.");
        }
        if (SuiteWorker.passes(reply, test.changedFiles())) {
            return Optional.empty();
        }
        String values = report.values().size() == 2
                ? " Expected " + Excerpts.ends(report.values().get(0)) + ", got "
                        + Excerpts.ends(report.values().get(1)) + "."
                : "";
        return Optional.of(wording.why(test, reply) + values);
    }
}
