package bitgrade.authoring;

import bitgrade.authoring.content.Types;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** The checks of an exercise that has none of its own: inputs come from the types, and answers from the reference. */
public final class Automatic {
    private static final int CASES = 100;
    private static final int LARGE = 300;
    private static final int RUNS = 6;
    private static final int CALLS_IN_A_RUN = 40;

    private Automatic() {}

    /** Claims that each method of this name answers as the reference does, in the sense of {@link Sequence#compare}. */
    public static <S> void method(Trial<S> trial, Class<S> api, String name) {
        Calls<S> calls = Calls.on(api).only(name);
        for (Method method : Types.methodsOf(api)) {
            if (method.getName().equals(name)) {
                trial.forAll(Cases.<Sequence<S>>of()
                                .smallest(() -> List.of(calls.single(method, new Scaled(0))))
                                .random(CASES, choices -> calls.single(method, choices))
                                .large(LARGE, size -> calls.single(method, new Scaled(size))))
                        .holds((solution, call) -> call.compare(solution, trial.reference()));
            }
        }
    }

    /** Claims that sequences of calls go as they do with the reference. For a solution or objects that keep state. */
    public static <S> void sequences(Trial<S> trial, Class<S> api) {
        // A long run of a method that joins two objects would double their size each time.
        Calls<S> calls =
                Types.returnsObjects(api) ? Calls.on(api) : Calls.on(api).runs(RUNS, CALLS_IN_A_RUN);
        trial.forAll(Cases.<Sequence<S>>of().random(CASES, calls))
                .holds((solution, sequence) -> sequence.compare(solution, trial.reference()));
    }

    /** Choices that make the outermost lists and texts of one length, and the simplest input at length 0. */
    private static final class Scaled implements Choices {
        private final Random random = new Random(0);
        private final int length;
        private boolean nested;

        Scaled(int length) {
            this.length = length;
        }

        @Override
        public long longBetween(long min, long max) {
            return length == 0 ? min : min + Long.remainderUnsigned(random.nextLong() >>> 1, max - min + 1);
        }

        @Override
        public int size(int min, int max) {
            return between(min, max);
        }

        @Override
        public <T> List<T> list(int minLength, int maxLength, Gen<T> element) {
            boolean wasNested = nested;
            int count = nested || minLength == maxLength ? size(minLength, maxLength) : Math.max(minLength, length);
            nested = true;
            List<T> list =
                    Stream.generate(() -> element.draw(this)).limit(count).toList();
            nested = wasNested;
            return list;
        }
    }
}
