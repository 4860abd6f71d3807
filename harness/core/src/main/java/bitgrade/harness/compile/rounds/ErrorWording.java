package bitgrade.harness.compile.rounds;

import bitgrade.harness.compile.syntax.CompileProblem;
import bitgrade.harness.model.evidence.CompileError;
import bitgrade.harness.model.submission.Review;
import bitgrade.harness.support.text.Messages;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Says what lies behind compile errors, where javac's own words do not. */
public record ErrorWording(Messages messages, int release) {
    /** The sentence that goes before the errors, if they come of a newer Java. */
    public Optional<String> newerJava(List<CompileProblem> problems) {
        int needs = problems.stream().mapToInt(CompileProblem::needs).max().orElse(0);
        if (needs > 0) {
            return Optional.of(messages.get("not-compiled.newer", needs, release));
        }
        return problems.stream().anyMatch(CompileProblem::usesPreview)
                ? Optional.of(messages.get("not-compiled.preview", release))
                : Optional.empty();
    }

    /** The first error of a body, after its cause if that is a newer Java. */
    public String why(CompileRounds.BrokenBody body) {
        return newerJava(body.problems()).map(sentence -> sentence + " ").orElse("")
                + body.problems().get(0).gist();
    }

    public UncompiledMethod of(CompileRounds.BrokenBody body) {
        return new UncompiledMethod(
                body.method(),
                messages.get("not-compiled.method", body.method(), why(body)),
                body.problems().stream().map(CompileProblem::error).toList());
    }

    /** The errors that the student's own machine may well not have shown. */
    public Map<CompileError, Review> doubts(Stream<CompileProblem> problems) {
        Map<CompileError, Review> doubts = new HashMap<>();
        problems.forEach(problem -> newerJava(List.of(problem))
                .map(sentence -> Review.of(Review.Kind.NEWER_JAVA, messages.get("review.in", problem.path(), sentence)))
                .or(() -> Optional.of(
                                Review.of(Review.Kind.MISSING_LIBRARY, messages.get("review.library", problem.gist())))
                        .filter(review -> problem.isUnknownPackage()))
                .ifPresent(review -> doubts.put(problem.error(), review)));
        return doubts;
    }
}
