package bitgrade.harness.engine.suite.kit;

import bitgrade.harness.engine.suite.definition.Suite;
import bitgrade.harness.support.text.Resources;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A suite in a checker's jar.
 *
 * @param ids of its classes of tests, in their order
 */
public record StoredSuite(List<String> ids, Suite suite) {
    public static List<StoredSuite> installed() {
        List<StoredSuite> suites = new ArrayList<>();
        try {
            while (StoredSuite.class.getClassLoader().getResource(pathOf(suites.size())) != null) {
                suites.add(new JsonMapper().readValue(Resources.bytes(pathOf(suites.size())), StoredSuite.class));
            }
        } catch (IOException e) {
            throw new IllegalStateException("The checker's jar is damaged. Get a fresh copy of it.", e);
        }
        return suites;
    }

    /** Its file, under the first number that the checker does not have yet. */
    Map<String, byte[]> file(Predicate<String> inChecker) {
        try {
            String path = Stream.iterate(0, number -> number + 1)
                    .map(StoredSuite::pathOf)
                    .filter(inChecker.negate())
                    .findFirst()
                    .orElseThrow();
            return Map.of(path, new JsonMapper().writeValueAsBytes(this));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String pathOf(int number) {
        return "bitgrade/kit/suite-" + number + ".json";
    }
}
