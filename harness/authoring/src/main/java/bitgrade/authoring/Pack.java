package bitgrade.authoring;

import java.util.List;

/** A named list of exercises, found through {@link java.util.ServiceLoader}. Its name is also an assignment. */
public interface Pack {
    /** The name that {@code --assignment} takes. */
    String name();

    /** The exercises, in the order in which students meet them. */
    List<Exercise> exercises();
}
