package bitgrade.harness.grader;

import bitgrade.harness.compile.Program;
import bitgrade.harness.intake.SourceText;
import bitgrade.harness.result.ExerciseResult;
import bitgrade.harness.result.Review;
import bitgrade.harness.text.Texts;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The reasons for review that show only once the exercises have been judged. */
final class Doubts {
    private Doubts() {}

    static List<Review> about(Program program, List<ExerciseResult> exercises, Locale language) {
        Texts texts = Texts.beside(Doubts.class, language);
        Map<Review, List<String>> found = new LinkedHashMap<>();
        for (ExerciseResult exercise : exercises) {
            Stream<Review> unused = Stream.ofNullable(exercise.message())
                    .filter(message -> exercise.status() == ExerciseResult.Status.MISSING && !exercise.absent())
                    .map(message -> Review.of(Review.Kind.NO_SOLUTION, message));
            Stream<Review> errors =
                    exercise.compileErrors().stream().map(program.doubts()::get).filter(Objects::nonNull);
            Stream.concat(unused, errors)
                    .distinct()
                    .forEach(review -> found.computeIfAbsent(review, first -> new ArrayList<>())
                            .add(exercise.id()));
        }
        List<Review> reasons = new ArrayList<>();
        found.forEach((review, ids) -> reasons.add(new Review(review.kind(), review.message(), List.copyOf(ids))));
        if (exercises.stream().allMatch(ExerciseResult::absent)) {
            reasons.add(Review.of(Review.Kind.NO_SOLUTION, texts.get("nothingFound")));
        }
        if (exercises.stream().anyMatch(exercise -> exercise.status() == ExerciseResult.Status.FAILED)) {
            program.sources().values().stream()
                    .filter(source -> source.undecoded() != null && SourceText.hasForeignLiteral(source.text()))
                    .limit(1)
                    .forEach(source ->
                            reasons.add(Review.of(Review.Kind.CODE_PAGE, texts.get("codePage", source.path()))));
        }
        return reasons;
    }
}
