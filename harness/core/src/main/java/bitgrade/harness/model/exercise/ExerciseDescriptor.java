package bitgrade.harness.model.exercise;

import java.util.List;
import java.util.Locale;

/** An exercise as everything outside its engine knows it. */
public interface ExerciseDescriptor {
    String id();

    /** The name of its engine, for the results alone. */
    String engine();

    /** The checks that every kit leaves for final grading. */
    default List<CheckDescriptor> hidden() {
        return List.of();
    }

    /** In the order of the reports. They are the same for every student. */
    List<CheckDescriptor> checks();

    /** In the language asked for, or else in the author's. */
    Statement statement(Locale language);
}
