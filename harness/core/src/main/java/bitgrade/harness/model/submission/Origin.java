package bitgrade.harness.model.submission;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Who handed a submission in, as a course platform or a repository tells it.
 *
 * @param name the student's or the team's name, as the download gives it
 * @param id what the platform knows them by: Moodle's participant or group id, Canvas's user id, a user name
 * @param team whether the name and the id are a team's
 * @param people each submitter, where the download lists them
 * @param late whether the platform itself marks the submission late
 * @param attempts how many the download holds
 * @param commit the one that was graded, for a git clone
 */
public record Origin(
        Platform platform,
        String name,
        @Nullable String id,
        boolean team,
        List<Person> people,
        boolean late,
        int attempts,
        @Nullable String commit) {
    /** Where a class was downloaded from. */
    public enum Platform {
        MOODLE,
        CANVAS,
        BLACKBOARD,
        BRIGHTSPACE,
        GRADESCOPE,
        GIT
    }

    /** One submitter. */
    public record Person(
            String name, @Nullable String id, @Nullable String email) {}
}
