package bitgrade.harness.intake;

import bitgrade.harness.result.Origin;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A file or folder of a platform's download, and what the platform says about it.
 *
 * @param owner equal for all the uploads of one student, and for no others
 * @param time of the attempt, in ISO 8601
 * @param name as the student gave it; empty for a folder that the platform made
 */
record Upload(
        Item item, String owner, Origin origin, @Nullable String time, String name, Role role) {
    /** Only work is graded. */
    enum Role {
        WORK,
        RECEIPT,
        REPLACED
    }

    /** The origin of one person's upload. Attempts are counted later. */
    static Origin by(Origin.Platform platform, String name, String id, boolean late) {
        return new Origin(platform, name, id, false, List.of(), late, 1, null);
    }

    Upload as(String otherName, Role otherRole) {
        return new Upload(item, owner, origin, time, otherName, otherRole);
    }

    /** The files under the names that the student gave them. */
    List<Entry> entries() throws IOException {
        String folder = name.isEmpty() ? "" : name + "/";
        String file = name.isEmpty() ? item.name() : name;
        return item.entries().stream()
                .map(entry -> entry.at(item.isFolder() ? folder + entry.path() : file))
                .toList();
    }
}
