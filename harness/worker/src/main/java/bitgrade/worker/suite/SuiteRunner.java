package bitgrade.worker.suite;

import bitgrade.worker.OutputCapture;
import bitgrade.worker.Runner;
import bitgrade.worker.codec.WireInput;
import bitgrade.worker.runtime.Equality;
import bitgrade.worker.runtime.Meter;
import bitgrade.worker.runtime.Permits;
import bitgrade.worker.runtime.Stop;
import bitgrade.worker.runtime.Substitutes;
import bitgrade.worker.wire.Call;
import bitgrade.worker.wire.CallOutcome;
import bitgrade.worker.wire.CallTarget;
import bitgrade.worker.wire.ExceptionKind;
import bitgrade.worker.wire.InstrumentedCode;
import bitgrade.worker.wire.Reply;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.TimeZone;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs each test from fresh state: classes, console, locale, properties and files. */
final class SuiteRunner implements Runner {
    private static final byte[] NONE = new byte[0];
    private static final int CAUSES_AT_MOST = 8;

    private static final Locale LOCALE = Locale.getDefault();
    private static final TimeZone ZONE = TimeZone.getDefault();
    private static final Properties PROPERTIES =
            (Properties) System.getProperties().clone();

    private final SuiteProgram program;
    private final JunitLauncher junit;
    private final OutputCapture capture = new OutputCapture();
    private final ScratchFiles files;
    private final ClassLoader libraries;
    private @Nullable SuiteClassLoader loader;

    SuiteRunner(SuiteProgram program, JunitLauncher junit) {
        this.program = program;
        this.junit = junit;
        this.files = new ScratchFiles(program.files());
        this.libraries = new SuiteClassLoader(
                SuiteRunner.class.getClassLoader(), List.of(program.testLibraries()), Set.of(), List.of());
    }

    @Override
    public void start(CallTarget target) {
        // Each test is a start of its own.
    }

    @Override
    public Reply call(Call call) {
        TestRequest request = TestRequest.read(new WireInput(call.bytes()));
        boolean proving = request.purpose() != TestRequest.Purpose.GRADE;
        reset(request, proving);
        ThreadMXBean threads = proving ? ManagementFactory.getThreadMXBean() : null;
        int threadsBefore = 0;
        if (threads != null) {
            threads.resetPeakThreadCount();
            threadsBefore = threads.getThreadCount();
        }
        TestEvents events = new TestEvents(request, call.budget());
        try {
            junit.run(request, events);
        } catch (RuntimeException | Error outsideAnyTest) {
            events.settle(TestReport.Status.THREW, outsideAnyTest);
        }
        if (request.purpose() == TestRequest.Purpose.LIST && events.end().thrown() == null) {
            return reply(CallOutcome.RETURNED, 0, ListedTest.bytes(events.listed), "", List.of());
        }
        TestReport.Needs needs = new TestReport.Needs(
                Permits.used(),
                Substitutes.leftToChance(),
                TestSubstitutes.limitMillis(),
                threads == null ? 0 : threads.getPeakThreadCount() - threadsBefore,
                TestSubstitutes.threads());
        try {
            return report(events.end(), needs);
        } catch (RuntimeException | Error fromOwnMethodsOfException) {
            return report(new TestEvents.End(TestReport.Status.THREW, null, Meter.stop(), call.budget()), needs);
        }
    }

    @Override
    public List<Reply.Frame> ownFrames(StackTraceElement[] stack) {
        return Reply.framesIn(program.code().classes().keySet(), stack);
    }

    @Override
    public OutputCapture capture() {
        return capture;
    }

    private void reset(TestRequest request, boolean proving) {
        InstrumentedCode code = program.code();
        if (loader == null || loader.holdsState()) {
            loader = new SuiteClassLoader(
                    libraries, List.of(code.api(), code.classes()), code.stateful(), program.resourceRoots());
        }
        Thread.currentThread().setContextClassLoader(loader);
        PrintStream console = capture.printStream();
        System.setOut(console);
        System.setErr(console);
        System.setIn(InputStream.nullInputStream());
        System.setProperties((Properties) PROPERTIES.clone());
        Locale.setDefault(LOCALE);
        TimeZone.setDefault(ZONE);
        try {
            files.restore();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Substitutes.reset(request.seed());
        TestSubstitutes.begin(capture);
        Permits.begin(program.permits(), proving);
        Equality.begin(code.classes().keySet());
    }

    private Reply report(TestEvents.End end, TestReport.Needs needs) {
        Stop stop = end.stop();
        List<Throwable> chain = new ArrayList<>();
        for (Throwable next = stop != null ? stop : end.thrown();
                next != null && chain.size() < CAUSES_AT_MOST;
                next = next.getCause()) {
            chain.add(next);
        }
        // An assertion or JUnit may have wrapped what the student threw.
        Throwable own = chain.stream()
                .filter(each -> !ownFrames(each.getStackTrace()).isEmpty())
                .findFirst()
                .orElse(null);
        List<Reply.Frame> frames = own == null ? List.of() : ownFrames(own.getStackTrace());
        List<Reply.Frame> places = chain.stream()
                .flatMap(each -> Stream.concat(Stream.of(each), Stream.of(each.getSuppressed())))
                .map(each -> Reply.framesIn(program.code().api().keySet(), each.getStackTrace()))
                .max(Comparator.comparingInt(List::size))
                .orElse(List.of());
        boolean asserted = stop == null && end.status() == TestReport.Status.FAILED && own == null && !chain.isEmpty();
        byte[] report = new TestReport(
                        end.status(),
                        stop == null
                                        && !chain.isEmpty()
                                        && ownFrames(chain.get(0).getStackTrace())
                                                .isEmpty()
                                ? AssertedValues.of(chain.get(0))
                                : List.of(),
                        places,
                        program.permits().contains(Permits.FILES)
                                        || needs.permits().contains(Permits.FILES)
                                ? files.changed()
                                : List.of(),
                        needs)
                .bytes();
        if (stop != null) {
            return reply(stop.outcome(), end.steps(), report, stop.detail(), frames);
        }
        if (chain.stream().anyMatch(VirtualMachineError.class::isInstance)) {
            loader = null;
            boolean overflowed = chain.stream().anyMatch(StackOverflowError.class::isInstance);
            return reply(
                    overflowed ? CallOutcome.TOO_DEEP : CallOutcome.OUT_OF_MEMORY, end.steps(), report, "", List.of());
        }
        if (chain.isEmpty() || asserted) {
            return reply(
                    CallOutcome.RETURNED,
                    end.steps(),
                    report,
                    asserted ? Objects.requireNonNullElse(chain.get(0).getMessage(), "") : "",
                    frames);
        }
        Throwable shown = own != null ? own : chain.get(chain.size() - 1);
        return new Reply(
                CallOutcome.THREW,
                end.steps(),
                report,
                NONE,
                NONE,
                ExceptionKind.of(shown),
                String.valueOf(shown.toString()),
                frames,
                capture.take());
    }

    private Reply reply(CallOutcome outcome, long steps, byte[] answer, String detail, List<Reply.Frame> frames) {
        return new Reply(outcome, steps, answer, NONE, NONE, ExceptionKind.OTHER, detail, frames, capture.take());
    }
}
