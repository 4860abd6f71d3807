package bitgrade.harness.engine.diagnosis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** What an engine keeps of the cases of one exercise on one solution, in case there is a failure to diagnose. */
public final class CaseLog {
    private final Map<String, FailedCases> failed = new HashMap<>();
    private final List<Supplier<List<Rerun>>> passed = new ArrayList<>();

    public void failed(String check, FailedCases cases) {
        failed.put(check, cases);
    }

    /** Some of the cases of one check, the most telling first. They are asked for only if needed. */
    public void passed(Supplier<List<Rerun>> cases) {
        passed.add(cases);
    }

    Optional<FailedCases> failuresOf(String check) {
        return Optional.ofNullable(failed.get(check));
    }

    List<Rerun> passing() {
        return inTurn(passed.stream().map(Supplier::get).toList());
    }

    /** The first of each list, then the second of each, and so on. */
    static <T> List<T> inTurn(List<List<T>> lists) {
        return IntStream.range(0, lists.stream().mapToInt(List::size).max().orElse(0))
                .boxed()
                .flatMap(i -> lists.stream().filter(list -> i < list.size()).map(list -> list.get(i)))
                .toList();
    }
}
