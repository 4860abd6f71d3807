import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DieChecks {
    @Test
    void showsEachFace(Die die) {
        assertEquals(
                Set.of(1, 2, 3, 4, 5, 6), Stream.generate(die::roll).limit(200).collect(Collectors.toSet()));
    }
}
