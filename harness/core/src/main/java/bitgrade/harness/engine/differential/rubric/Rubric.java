package bitgrade.harness.engine.differential.rubric;

import bitgrade.authoring.Exercise;
import bitgrade.authoring.Property;
import bitgrade.harness.engine.differential.cases.Part;
import bitgrade.harness.engine.differential.exercise.CheckMethod;
import bitgrade.harness.model.exercise.CheckDescriptor;
import bitgrade.harness.model.result.CheckResult;
import bitgrade.harness.support.text.Messages;
import java.lang.reflect.Method;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/** The checks of an exercise as the results list them: each test, with a property split into its parts. */
public final class Rubric {
    private static final double USUAL_TYPICAL_SHARE = 0.6;
    private static final double MOST_TYPICAL_SHARE = 0.85;

    /** One check of the results, and all the parts of its test. */
    public record Line(CheckMethod method, Part part, Set<Part> parts) {
        public boolean isSplit() {
            return parts.size() > 1;
        }
    }

    private final Map<CheckDescriptor, Line> lines = new LinkedHashMap<>();

    Rubric(Exercise exercise) {
        List<Line> firsts = CheckMethod.allOf(exercise).stream()
                .map(method -> new Line(method, Part.TYPICAL, partsOf(exercise, method.method())))
                .toList();
        double typical = typicalShare(firsts);
        for (Line first : firsts) {
            for (Part part : first.parts) {
                double share = !first.isSplit()
                        ? 1
                        : part == Part.TYPICAL ? typical : (1 - typical) / (first.parts.size() - 1);
                CheckMethod method = first.method;
                lines.put(
                        new CheckDescriptor(
                                part == Part.TYPICAL ? method.id() : method.id() + "[" + part.word() + "]",
                                method.kind(),
                                share * method.weight(),
                                language -> first.isSplit()
                                        ? Messages.of(Rubric.class, language)
                                                .get("part." + part.word(), method.name(language))
                                        : method.name(language)),
                        new Line(method, part, first.parts));
            }
        }
    }

    public static Set<Part> partsOf(Exercise exercise, Method test) {
        StrippedProperty stripped = test.getAnnotation(StrippedProperty.class);
        if (stripped != null) {
            return EnumSet.copyOf(List.of(stripped.value()));
        }
        return test.isAnnotationPresent(Property.class)
                ? PartsTrial.partsOf(exercise.api(), exercise.checks(), test)
                : Set.of(Part.TYPICAL);
    }

    List<CheckDescriptor> checks() {
        return List.copyOf(lines.keySet());
    }

    public Line lineOf(CheckDescriptor check) {
        return Objects.requireNonNull(lines.get(check));
    }

    /** So much that typical inputs earn half of the exercise, where growth and rules leave room for that. */
    private static double typicalShare(List<Line> firsts) {
        double lacking = weightOf(firsts, line -> true) / 2
                - weightOf(
                        firsts, line -> line.method.kind() == CheckResult.Kind.EXAMPLE || line.method.isAboutState());
        double split = weightOf(firsts, Line::isSplit);
        return split == 0
                ? 1
                : Math.max(USUAL_TYPICAL_SHARE, Math.min(MOST_TYPICAL_SHARE, Math.ceil(20 * lacking / split) / 20));
    }

    private static double weightOf(List<Line> firsts, Predicate<Line> which) {
        return firsts.stream()
                .filter(which)
                .mapToDouble(line -> line.method.weight())
                .sum();
    }
}
