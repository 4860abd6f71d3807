package bitgrade.harness.intake.download;

import bitgrade.harness.intake.archive.FileEntry;
import bitgrade.harness.model.submission.Origin;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A file or folder of a platform's download, and what the platform says about it.
 *
 * @param owner equal for all the uploads of one student, and for no others
 * @param time of the attempt, in ISO 8601
 * @param name as the student gave it; empty for a folder that the platform made
 * @param number the platform's own, which rises with time; 0 if it gives none
 */
public record Upload(
        DownloadItem item,
        String owner,
        Origin origin,
        @Nullable String time,
        String name,
        Role role,
        long number) {
    public Upload(DownloadItem item, String owner, Origin origin, @Nullable String time, String name, Role role) {
        this(item, owner, origin, time, name, role, 0);
    }

    /** A replaced upload is an earlier version of a file, on a platform that gives no times. */
    public enum Role {
        WORK,
        RECEIPT,
        REPLACED
    }

    /** The origin of one person's upload. Attempts are counted later. */
    public static Origin by(Origin.Platform platform, String name, String id, boolean late) {
        return new Origin(platform, name, id, false, List.of(), late, 1, null);
    }

    public Upload as(String otherName, Role otherRole) {
        return new Upload(item, owner, origin, time, otherName, otherRole, number);
    }

    /** The files under the names that the student gave them. Their times in the download are the platform's doing. */
    List<FileEntry> entries() throws IOException {
        String folder = name.isEmpty() ? "" : name + "/";
        String file = name.isEmpty() ? item.name() : name;
        return item.entries().stream()
                .map(entry -> entry.at(item.isFolder() ? folder + entry.path() : file)
                        .undated()
                        .inUpload(number))
                .toList();
    }
}
