package bitgrade.harness.model.exercise;

import java.util.List;
import java.util.Locale;

/** An exercise as everything outside its engine knows it. */
public interface ExerciseDescriptor {
    String id();

    /** In the order of the reports. They are the same for every student. */
    List<CheckDescriptor> checks();

    /** In the language asked for, or else in the author's. */
    Statement statement(Locale language);
}
