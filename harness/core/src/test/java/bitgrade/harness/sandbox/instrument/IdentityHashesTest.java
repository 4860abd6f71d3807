package bitgrade.harness.sandbox.instrument;

import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.harness.support.classfile.ClassFiles;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class IdentityHashesTest {
    static class ByValue {
        final Map<String, Object> names = new HashMap<>();

        Set<Integer> of(int number) {
            return new HashSet<>(List.of(number));
        }
    }

    static class ByEnum {
        final Map<Thread.State, String> names = new HashMap<>();
    }

    static class Unnamed {
        Object first(List<Object> all) {
            return new HashSet<>(all).iterator().next();
        }
    }

    static class Collected {
        Object first(Stream<Object> all) {
            return all.collect(Collectors.toSet()).iterator().next();
        }
    }

    static class Asked {
        int of() {
            return new Object().hashCode();
        }
    }

    @Test
    void onlyTablesOfValuesHideThem() {
        assertThat(Stream.of(ByValue.class, ByEnum.class, Unnamed.class, Collected.class, Asked.class))
                .filteredOn(type -> !IdentityHashes.mayShowIn(ClassParser.whole(ClassFiles.of(type))))
                .containsExactly(ByValue.class);
    }
}
