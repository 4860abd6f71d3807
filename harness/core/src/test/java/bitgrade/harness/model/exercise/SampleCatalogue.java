package bitgrade.harness.model.exercise;

import bitgrade.harness.model.result.CheckResult;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Exercises that are only listed, never run. Each has the same three checks. */
public final class SampleCatalogue {
    private SampleCatalogue() {}

    public static Catalogue of(String... ids) {
        List<ExerciseDescriptor> exercises =
                Stream.of(ids).<ExerciseDescriptor>map(Listed::new).toList();
        return new Catalogue(List.of(new ExerciseSet("sample", false, exercises)));
    }

    private static final List<CheckDescriptor> CHECKS = Stream.of("isQuick", "keepsOrder", "takesNothing")
            .map(id -> new CheckDescriptor(
                    id,
                    CheckResult.Kind.RULE,
                    1,
                    language -> id.replaceAll("(?=[A-Z])", " ").toLowerCase(language)))
            .toList();

    private record Listed(String id) implements ExerciseDescriptor {
        @Override
        public String engine() {
            return "none";
        }

        @Override
        public List<CheckDescriptor> checks() {
            return CHECKS;
        }

        @Override
        public Statement statement(Locale language) {
            return new Statement(id, "");
        }
    }
}
