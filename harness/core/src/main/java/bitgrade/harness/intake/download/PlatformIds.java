package bitgrade.harness.intake.download;

import bitgrade.harness.model.submission.Origin;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Makes ids from a name and a platform's id. They are ASCII, so that they are the same in every locale. */
final class PlatformIds {
    private static final int MOST_CHARACTERS = 60;
    private static final int DIGEST_CHARACTERS = 8;

    private PlatformIds() {}

    /** An id for each owner. Those that would clash get a digest, which unlike a count is the same next time. */
    static Map<String, String> of(List<Upload> uploads) {
        Map<String, String> ids = new TreeMap<>();
        uploads.forEach(upload -> ids.computeIfAbsent(upload.owner(), owner -> spelled(upload.origin())));
        Map<String, Integer> uses = ids.values().stream()
                .collect(Collectors.toMap(id -> id.toLowerCase(Locale.ROOT), id -> 1, Integer::sum));
        ids.replaceAll((owner, id) ->
                id.isEmpty() || uses.getOrDefault(id.toLowerCase(Locale.ROOT), 0) > 1 ? id + "_" + digest(owner) : id);
        return ids;
    }

    private static String spelled(Origin origin) {
        return Stream.of(origin.name(), Objects.requireNonNullElse(origin.id(), ""))
                .map(text -> StringUtils.stripAccents(text).replaceAll("[^A-Za-z0-9_]+", "-"))
                .map(text -> StringUtils.strip(StringUtils.left(text, MOST_CHARACTERS), "-"))
                .filter(text -> !text.isEmpty())
                .distinct()
                .collect(Collectors.joining("_"));
    }

    private static String digest(String owner) {
        return UUID.nameUUIDFromBytes(owner.getBytes(StandardCharsets.UTF_8))
                .toString()
                .substring(0, DIGEST_CHARACTERS);
    }
}
