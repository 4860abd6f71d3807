package bitgrade.harness.intake.platform;

import bitgrade.harness.intake.download.DownloadItem;
import bitgrade.harness.intake.download.Upload;
import bitgrade.harness.model.submission.Origin;
import bitgrade.harness.model.submission.Origin.Person;
import bitgrade.harness.support.text.IoReasons;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Reads a Gradescope export: numbered folders, and a YAML file that says whose they are. */
final class GradescopeDownload {
    static final String METADATA = "submission_metadata.yml";

    private GradescopeDownload() {}

    static List<Upload> uploads(List<DownloadItem> items, Consumer<String> notices) {
        Optional<DownloadItem> metadata =
                items.stream().filter(item -> item.name().equals(METADATA)).findFirst();
        if (metadata.isEmpty()) {
            return List.of();
        }
        Map<String, GradescopeEntry> entries = new TreeMap<>();
        try {
            GradescopeYaml.split(
                    metadata.get().plainFile(),
                    (key, text) -> GradescopeEntry.read(text).ifPresent(entry -> entries.put(key, entry)));
        } catch (IOException e) {
            notices.accept(
                    METADATA + " could not be read to its end: " + IoReasons.of(e) + ". Export the class again.");
        }
        List<Upload> uploads = new ArrayList<>();
        for (DownloadItem item : items) {
            GradescopeEntry entry = entries.remove(item.name());
            if (entry != null) {
                uploads.add(upload(item, entry));
            } else if (item.name().matches("submission_\\d+")) {
                notices.accept(METADATA + " does not say whose " + item.name() + " is. It is graded under that name.");
                uploads.add(upload(item, new GradescopeEntry(List.of(), null)));
            }
        }
        entries.keySet().forEach(key -> notices.accept(METADATA + " lists " + key + ", which is not in the download."));
        return uploads;
    }

    /** The folder's number changes with every attempt, so it stands for the student only when nothing else does. */
    private static Upload upload(DownloadItem item, GradescopeEntry entry) {
        List<Person> people = entry.people().stream()
                .sorted(Comparator.comparing(Person::name).thenComparing(Person::toString))
                .toList();
        List<String> ids = people.stream()
                .flatMap(person ->
                        Optional.ofNullable(person.id()).or(() -> Optional.ofNullable(person.email())).stream())
                .toList();
        boolean known = !people.isEmpty() && ids.size() == people.size();
        String name = people.isEmpty()
                ? item.name()
                : people.stream().map(Person::name).collect(Collectors.joining(", "));
        String id = known ? String.join("+", ids) : item.name();
        Origin origin = new Origin(Origin.Platform.GRADESCOPE, name, id, people.size() > 1, people, false, 1, null);
        String owner = known ? people.toString() : item.name();
        return new Upload(item, owner, origin, entry.created(), "", Upload.Role.WORK);
    }
}
