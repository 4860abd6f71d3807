package bitgrade.harness.sandbox.process;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The backstop for a child process that owes a reply.
 *
 * <p>A busy machine must not set it off. So it counts the child's CPU time, and counts wall time only while the child
 * uses next to no CPU. It counts its own ticks and reads no clock, so a laptop may sleep in mid-run. Waits add
 * up, so that a child cannot stall for just under the limit again and again.
 *
 * <p>Where the system does not tell a child's CPU time, as on macOS, a share of the time spent waiting stands in for it.
 */
public final class Watchdog implements AutoCloseable {
    /** Which limit was passed. */
    public enum Alarm {
        CPU,
        WALL
    }

    private static final long TICK_MILLIS = 250;
    private static final int IDLE_TICKS = 24;
    private static final Duration SIGN_OF_LIFE = Duration.ofMillis(60);
    private static final int TICKS_AT_MOST = 2400;

    /** Without its CPU time, a child is taken to get a quarter of a core, so that a busy machine is allowed for. */
    private static final Duration ASSUMED_CPU_PER_TICK = Duration.ofMillis(TICK_MILLIS / 4);

    private static final ScheduledExecutorService TIMER = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "watchdog");
        thread.setDaemon(true);
        return thread;
    });

    private final Process process;
    private final Consumer<Alarm> onAlarm;
    private final ScheduledFuture<?> ticking;
    private @Nullable Wait wait;
    private @Nullable Wait series;
    private Duration cpuWhenLastActive = Duration.ZERO;
    private Duration cpu = Duration.ZERO;
    private int idleTicks;
    private @Nullable Alarm alarm;

    /** A limit on CPU time. The clock is first read at a tick, as most waits end before one. */
    private static final class Wait {
        Duration cpuLimit;
        Duration cpuAtStart = Duration.ZERO;
        int ticks;

        Wait(Duration cpuLimit) {
            this.cpuLimit = cpuLimit;
        }

        boolean isOver(Duration cpu) {
            if (ticks++ == 0) {
                cpuAtStart = cpu;
            }
            return cpu.minus(cpuAtStart).compareTo(cpuLimit) > 0;
        }
    }

    /** The action runs at most once, on the timer's thread, and must not block. */
    public Watchdog(Process process, Consumer<Alarm> onAlarm) {
        this(process, onAlarm, TICK_MILLIS);
    }

    /** A test may make the ticks come faster or slower than they count. */
    Watchdog(Process process, Consumer<Alarm> onAlarm, long millisBetweenTicks) {
        this.process = process;
        this.onAlarm = onAlarm;
        this.ticking =
                TIMER.scheduleWithFixedDelay(this::tick, millisBetweenTicks, millisBetweenTicks, TimeUnit.MILLISECONDS);
    }

    /** Starts a wait, in place of any other. */
    public synchronized void arm(Duration cpuLimit) {
        wait = new Wait(cpuLimit);
    }

    /** Sets a limit for all the waits that follow, together. */
    public synchronized void beginSeries(Duration cpuLimit) {
        series = new Wait(cpuLimit);
    }

    public synchronized void extendSeries(Duration cpu) {
        if (series != null) {
            series.cpuLimit = series.cpuLimit.plus(cpu);
        }
    }

    public synchronized void disarm() {
        wait = null;
    }

    /** The alarm that went off, if one did. */
    public synchronized Optional<Alarm> alarm() {
        return Optional.ofNullable(alarm);
    }

    synchronized void tick() {
        if (wait != null && alarm == null) {
            cpu = cpuUsed().orElse(cpu.plus(ASSUMED_CPU_PER_TICK));
            alarm = check(wait);
            if (alarm != null) {
                onAlarm.accept(alarm);
            }
        }
    }

    private @Nullable Alarm check(Wait current) {
        if (cpu.minus(cpuWhenLastActive).compareTo(SIGN_OF_LIFE) >= 0) {
            cpuWhenLastActive = cpu;
            idleTicks = 0;
        }
        if (current.isOver(cpu) || (series != null && series.isOver(cpu))) {
            return Alarm.CPU;
        }
        return ++idleTicks > IDLE_TICKS || current.ticks > TICKS_AT_MOST ? Alarm.WALL : null;
    }

    private Optional<Duration> cpuUsed() {
        return process.info()
                .totalCpuDuration()
                .map(own -> ChildJvm.descendants(process).stream()
                        .flatMap(handle -> handle.info().totalCpuDuration().stream())
                        .reduce(own, Duration::plus));
    }

    @Override
    public void close() {
        ticking.cancel(false);
    }
}
