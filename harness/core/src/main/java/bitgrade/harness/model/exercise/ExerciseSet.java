package bitgrade.harness.model.exercise;

import java.util.List;

/**
 * Exercises that come together, such as those of a pack. Its name is also an assignment.
 *
 * @param isOwn whether the user brought it, and it is not built in
 */
public record ExerciseSet(String name, boolean isOwn, List<ExerciseDescriptor> exercises) {}
