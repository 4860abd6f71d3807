package bitgrade.harness.model.submission;

import java.util.List;
import java.util.stream.Stream;

/**
 * What there is to say about a submission as a whole.
 *
 * @param notes for the student
 * @param review for the instructor
 */
public record Remarks(List<String> notes, List<SkippedFile> leftOut, List<Review> review) {
    public static final Remarks NONE = new Remarks(List.of(), List.of(), List.of());

    public static Remarks ofNotes(List<String> notes) {
        return new Remarks(notes, List.of(), List.of());
    }

    public static Remarks ofReview(List<Review> review) {
        return new Remarks(List.of(), List.of(), review);
    }

    public Remarks and(Remarks more) {
        return new Remarks(both(notes, more.notes), both(leftOut, more.leftOut), both(review, more.review));
    }

    private static <T> List<T> both(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).distinct().toList();
    }
}
