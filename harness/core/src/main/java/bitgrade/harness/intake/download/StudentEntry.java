package bitgrade.harness.intake.download;

import bitgrade.harness.intake.source.SubmissionReader;
import bitgrade.harness.model.submission.Origin;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A student who has been found in a class, and has no id yet.
 *
 * @param files null if there is nothing to grade; the caveat then says why
 * @param caveat what the student and the instructor must be told about these files
 */
public record StudentEntry(
        StudentIds.Name name,
        SubmissionReader.@Nullable FileSource files,
        @Nullable Origin origin,
        @Nullable String submitted,
        @Nullable Caveat caveat) {
    /** A key of the messages, and its argument in any language. */
    public record Caveat(String key, Function<Locale, String> detail) {}

    /** An entry of a plain class folder. */
    public static StudentEntry of(DownloadItem item) {
        return new StudentEntry(new StudentIds.Name(item.name(), item.isFolder()), item::addTo, null, null, null);
    }
}
