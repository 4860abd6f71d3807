package bitgrade.worker.runtime;

import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Charges for each element that leaves the source of a stream, so that a short-circuit pays only for what it takes. */
public final class StreamCosts implements Consumer<Object>, IntConsumer, LongConsumer, DoubleConsumer {
    private static final int STEPS_PER_ELEMENT = 2;
    private static final StreamCosts COUNTER = new StreamCosts();

    private StreamCosts() {}

    public static @Nullable Object counted(@Nullable Object source) {
        if (source == null || source.getClass().getClassLoader() != null) {
            return source;
        }
        if (source instanceof IntStream ints) {
            return ints.peek(COUNTER);
        }
        if (source instanceof LongStream longs) {
            return longs.peek(COUNTER);
        }
        return source instanceof DoubleStream doubles ? doubles.peek(COUNTER) : ((Stream<?>) source).peek(COUNTER);
    }

    @Override
    public void accept(Object element) {
        Meter.loop(STEPS_PER_ELEMENT);
    }

    @Override
    public void accept(int element) {
        Meter.loop(STEPS_PER_ELEMENT);
    }

    @Override
    public void accept(long element) {
        Meter.loop(STEPS_PER_ELEMENT);
    }

    @Override
    public void accept(double element) {
        Meter.loop(STEPS_PER_ELEMENT);
    }
}
