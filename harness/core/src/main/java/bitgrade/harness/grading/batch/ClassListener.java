package bitgrade.harness.grading.batch;

import bitgrade.harness.grading.folder.Shard;
import bitgrade.harness.model.result.StudentResult;
import java.nio.file.Path;
import java.util.Locale;

/** Hears how the grading of a class goes, from any thread. By default it does nothing with that. */
public interface ClassListener {
    /** Something that the instructor should know. */
    default void notice(String text) {}

    /** A merge learns its language from the shards. */
    default void language(Locale language) {}

    /** A student was not graded, through a fault of the grader's own. */
    default void fault(String student, Throwable fault) {}

    /** The stored results of some students still hold, and the others are now to be graded. */
    default void begun(int kept, int due) {}

    default void graded(StudentResult result) {}

    /** Nobody more will be graded, whether or not all were. */
    default void ended() {}

    default void shardFinished(Shard shard, RunOutcome outcome) {}

    default void classFinished(RunOutcome outcome, Path page) {}

    /** A file is ready to go back to the course platform. */
    default void upload(Path file) {}
}
