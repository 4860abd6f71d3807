package bitgrade.harness.engine.differential.execution;

import bitgrade.authoring.Exercise;
import bitgrade.harness.engine.differential.exercise.Traits;
import bitgrade.worker.wire.CallOutcome;
import bitgrade.worker.wire.ExceptionKind;
import bitgrade.worker.wire.Reply;
import bitgrade.worker.wire.ThrownException;
import java.lang.reflect.Constructor;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The classes by which one exercise knows exceptions. A worker's reply only picks among them, and loads nothing. */
public final class ExceptionTypes {
    private final Map<String, Class<? extends Throwable>> known = new HashMap<>();

    public ExceptionTypes(Exercise exercise) {
        Stream.of(ExceptionKind.values()).map(ExceptionKind::type).forEach(type -> known.put(type.getName(), type));
        Traits.of(exercise)
                .exceptions()
                .forEach(name -> named(name, exercise.checks().getClassLoader())
                        .ifPresent(type -> known.put(ThrownException.nameOf(type), type)));
    }

    /** The class of this binary name, if it is an exception and no error. */
    public static Optional<Class<? extends Throwable>> named(String name, ClassLoader loader) {
        try {
            Class<?> type = loader.loadClass(name);
            return Exception.class.isAssignableFrom(type)
                    ? Optional.of(type.asSubclass(Throwable.class))
                    : Optional.empty();
        } catch (ClassNotFoundException | LinkageError none) {
            return Optional.empty();
        }
    }

    /** The narrowest known class of what a call threw. */
    public Class<? extends Throwable> classOf(Reply reply) {
        for (String name : ThrownException.in(reply).classes()) {
            Class<? extends Throwable> type = known.get(name);
            if (type != null) {
                return type;
            }
        }
        return reply.thrown().type();
    }

    /** Whether both threw, and the first what the second demands. */
    public boolean satisfies(Reply actual, Reply expected) {
        if (actual.outcome() != CallOutcome.THREW || expected.outcome() != CallOutcome.THREW || actual.lacksMember()) {
            return false;
        }
        return expected.answer().length == 0
                ? actual.thrown() == expected.thrown()
                : ThrownException.in(actual).classes().contains(ThrownException.nameOf(classOf(expected)));
    }

    /** For a proxy to throw. It is made as serialization would, since its constructors may take anything. */
    Throwable instance(Reply reply) {
        Class<? extends Throwable> type = classOf(reply);
        try {
            if (reply.answer().length == 0) {
                return type.getConstructor().newInstance();
            }
            Class<?> factory = Class.forName("sun.reflect.ReflectionFactory");
            Constructor<?> constructor =
                    (Constructor<?>) factory.getMethod("newConstructorForSerialization", Class.class, Constructor.class)
                            .invoke(
                                    factory.getMethod("getReflectionFactory").invoke(null),
                                    type,
                                    Throwable.class.getConstructor(String.class));
            return (Throwable) constructor.newInstance(ThrownException.in(reply).message());
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
