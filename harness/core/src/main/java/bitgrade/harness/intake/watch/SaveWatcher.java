package bitgrade.harness.intake.watch;

import bitgrade.harness.intake.UnreadSubmission;
import bitgrade.harness.model.submission.Submission;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/**
 * The versions of a student's work, one after the other.
 *
 * <p>It polls: the JDK's WatchService is seconds late on macOS, and deaf on network drives and in many containers.
 */
public final class SaveWatcher {
    private static final long POLL_MILLIS = 80;
    private static final long QUIET_MILLIS = 30;

    /** A file that never rests, such as a log, delays a check by no more than this many quiet spells. */
    private static final int MOST_SPELLS = 8;

    /** In a large folder, polling takes no more than about one part in this many of a core. */
    private static final int IDLE_SHARE = 10;

    private final Path project;
    private final Path out;
    private final UnreadSubmission handin;
    private final Locale language;
    private Map<Path, FileStamps.Stamp> seen;
    private Submission current;

    /** Reads the work as it stands. Nothing in the folder {@code out} is read or watched. */
    public SaveWatcher(Path project, Path out, Locale language) {
        this.project = project;
        this.out = out;
        this.handin = UnreadSubmission.at(project, out);
        this.language = language;
        // Stamped first, so that a save during the reading is noticed later.
        this.seen = FileStamps.of(project, out);
        this.current = handin.read(language);
    }

    public Submission current() {
        return current;
    }

    /** Waits until the Java files differ from the current ones. */
    public Submission next() throws InterruptedException {
        List<Object> before = content(current);
        do {
            awaitChange();
            current = handin.read(language);
        } while (content(current).equals(before));
        return current;
    }

    private void awaitChange() throws InterruptedException {
        long pause = 0;
        boolean changed;
        do {
            Thread.sleep(pause);
            long start = System.nanoTime();
            changed = look();
            pause = Math.max(POLL_MILLIS, IDLE_SHARE * TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start));
        } while (!changed);
        for (int spell = 0; changed && spell < MOST_SPELLS; spell++) {
            Thread.sleep(QUIET_MILLIS);
            changed = look();
        }
    }

    /** Whether anything changed since the last look. */
    private boolean look() {
        Map<Path, FileStamps.Stamp> before = seen;
        seen = FileStamps.of(project, out);
        return !seen.equals(before);
    }

    private static List<Object> content(Submission submission) {
        return List.of(
                submission.sources(),
                submission.remarks(),
                submission.classes().stream()
                        .map(file -> List.of(file.path(), ByteBuffer.wrap(file.bytes())))
                        .toList());
    }
}
