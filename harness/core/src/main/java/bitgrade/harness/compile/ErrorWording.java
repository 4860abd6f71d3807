package bitgrade.harness.compile;

import bitgrade.harness.compile.javac.Problem;
import bitgrade.harness.result.CompileError;
import bitgrade.harness.result.Review;
import bitgrade.harness.text.Texts;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Says what lies behind compile errors, where javac's own words do not. */
record ErrorWording(Texts texts, int release) {
    /** The sentence that goes before the errors, if they come of a newer Java. */
    Optional<String> newerJava(List<Problem> problems) {
        int needs = problems.stream().mapToInt(Problem::needs).max().orElse(0);
        if (needs > 0) {
            return Optional.of(texts.get("not-compiled.newer", needs, release));
        }
        return problems.stream().anyMatch(Problem::usesPreview)
                ? Optional.of(texts.get("not-compiled.preview", release))
                : Optional.empty();
    }

    /** The first error of a body, after its cause if that is a newer Java. */
    String why(CompileRounds.BrokenBody body) {
        return newerJava(body.problems()).map(sentence -> sentence + " ").orElse("")
                + body.problems().get(0).gist();
    }

    UncompiledMethod of(CompileRounds.BrokenBody body) {
        return new UncompiledMethod(
                body.method(),
                texts.get("not-compiled.method", body.method(), why(body)),
                body.problems().stream().map(Problem::error).toList());
    }

    /** The errors that the student's own machine may well not have shown. */
    Map<CompileError, Review> doubts(Stream<Problem> problems) {
        Map<CompileError, Review> doubts = new HashMap<>();
        problems.forEach(problem -> newerJava(List.of(problem))
                .map(sentence -> Review.of(Review.Kind.NEWER_JAVA, texts.get("review.in", problem.path(), sentence)))
                .or(() -> Optional.of(
                                Review.of(Review.Kind.MISSING_LIBRARY, texts.get("review.library", problem.gist())))
                        .filter(review -> problem.isUnknownPackage()))
                .ifPresent(review -> doubts.put(problem.error(), review)));
        return doubts;
    }
}
