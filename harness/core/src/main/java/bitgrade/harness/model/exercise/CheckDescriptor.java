package bitgrade.harness.model.exercise;

import bitgrade.harness.model.result.CheckResult;
import java.util.Locale;
import java.util.function.Function;

/**
 * One check of an exercise.
 *
 * @param id the same in every language and every run
 * @param weight its share of the exercise's points, relative to the other checks
 */
public record CheckDescriptor(String id, CheckResult.Kind kind, double weight, Function<Locale, String> names) {
    public String name(Locale language) {
        return names.apply(language);
    }
}
