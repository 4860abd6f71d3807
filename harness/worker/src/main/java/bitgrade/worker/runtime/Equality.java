package bitgrade.worker.runtime;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Stops a student's {@code equals} that tells a test what is not so. Libraries of assertions ask the answer itself
 * whether it is equal to the one expected.
 */
public final class Equality {
    /** The detail of such a stop. */
    public static final String UNTRUE = "untrue equals";

    /** What the student's own method is renamed to, behind one that calls {@link #checked}. */
    public static final String OWN = "equals$own";

    private static final Set<Class<?>> PROBED = new HashSet<>();

    private static Set<String> studentClasses = Set.of();
    private static boolean asking;

    private Equality() {}

    public static void begin(Set<String> classesOfTheStudent) {
        studentClasses = classesOfTheStudent;
        asking = false;
        PROBED.clear();
    }

    public static boolean checked(boolean equal, Object receiver, @Nullable Object other) {
        if (equal && !asking && other != null && isUntrue(receiver, other) && !askedByTheStudent()) {
            Meter.barred(UNTRUE);
        }
        return equal;
    }

    private static boolean isUntrue(Object receiver, Object other) {
        asking = true;
        try {
            return other.getClass().getClassLoader() == null
                    ? !other.equals(receiver)
                    : PROBED.add(receiver.getClass()) && receiver.equals(new Object());
        } catch (RuntimeException refusesOtherTypes) {
            return false;
        } finally {
            asking = false;
        }
    }

    /** A student may use a loose equality for their own ends. */
    private static boolean askedByTheStudent() {
        return StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                .walk(stack -> stack.filter(frame -> frame.getDeclaringClass() != Equality.class)
                        .skip(1)
                        .filter(frame -> frame.getDeclaringClass().getClassLoader() != null)
                        .findFirst())
                .filter(caller -> studentClasses.contains(caller.getClassName()))
                .isPresent();
    }
}
