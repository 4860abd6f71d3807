package bitgrade.harness.engine.differential.execution;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The proxy that a check reaches when it constructs an ordinary class, or calls one of its static methods. */
public final class CurrentSolution {
    private static final ThreadLocal<@Nullable Object> PROXY = new ThreadLocal<>();

    private CurrentSolution() {}

    /** Generated code calls it. */
    public static Object get() {
        Object proxy = PROXY.get();
        if (proxy == null) {
            throw new PackFault(
                    "the class is used in a field, a set-up or a generator: use it only in the body of a test or of a claim");
        }
        return proxy;
    }

    static <T> T during(Object proxy, Supplier<T> work) {
        Object before = PROXY.get();
        PROXY.set(proxy);
        try {
            return work.get();
        } finally {
            PROXY.set(before);
        }
    }
}
