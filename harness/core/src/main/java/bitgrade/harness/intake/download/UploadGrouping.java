package bitgrade.harness.intake.download;

import bitgrade.harness.intake.archive.FileEntry;
import bitgrade.harness.intake.source.OnlineText;
import bitgrade.harness.intake.source.SubmissionReader;
import bitgrade.harness.model.submission.Origin;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sorts a download's uploads by student and by attempt. */
public final class UploadGrouping {
    private UploadGrouping() {}

    public static List<StudentEntry> byStudent(List<Upload> uploads, Consumer<String> notices) {
        Map<String, List<Upload>> byOwner =
                uploads.stream().collect(Collectors.groupingBy(Upload::owner, TreeMap::new, Collectors.toList()));
        List<StudentEntry> students = new ArrayList<>();
        PlatformIds.of(uploads)
                .forEach((owner, id) -> students.add(student(id, byOwner.getOrDefault(owner, List.of()), notices)));
        return students;
    }

    private static StudentEntry student(String id, List<Upload> uploads, Consumer<String> notices) {
        List<List<Upload>> attempts = latestFirst(uploads);
        attempts.stream()
                .skip(1)
                .flatMap(List::stream)
                .forEach(upload -> notices.accept(upload.item().name() + " is from an earlier attempt of " + id
                        + ". It counts only where no later one replaces it."));
        Upload last = attempts.get(0).get(0);
        Origin who = last.origin();
        boolean late =
                attempts.get(0).stream().anyMatch(upload -> upload.origin().late());
        Origin origin =
                new Origin(who.platform(), who.name(), who.id(), who.team(), who.people(), late, attempts.size(), null);
        SubmissionReader.FileSource files = reader -> {
            add(attempts.get(0), reader);
            attempts.stream().skip(1).forEach(earlier -> reader.addEarlierAttempt(same -> add(earlier, same)));
        };
        return new StudentEntry(new StudentIds.Name(id, true), files, origin, last.time(), null);
    }

    /** Where a platform gives no times, only the replaced versions of a file show that there were attempts. */
    private static List<List<Upload>> latestFirst(List<Upload> uploads) {
        Map<Instant, List<Upload>> byTime = new TreeMap<>(Comparator.reverseOrder());
        Map<Integer, List<Upload>> byVersion = new TreeMap<>();
        Map<String, Integer> versions = new HashMap<>();
        for (Upload upload : uploads.stream()
                .sorted(Comparator.comparingLong(upload -> -upload.number()))
                .toList()) {
            List<Upload> attempt = upload.role() == Upload.Role.REPLACED
                    ? byVersion.computeIfAbsent(versions.merge(upload.name(), 1, Integer::sum), n -> new ArrayList<>())
                    : byTime.computeIfAbsent(moment(upload), time -> new ArrayList<>());
            attempt.add(upload);
        }
        return Stream.concat(byTime.values().stream(), byVersion.values().stream())
                .toList();
    }

    private static void add(List<Upload> attempt, SubmissionReader reader) throws IOException {
        List<Upload> work = attempt.stream()
                .filter(upload -> upload.role() != Upload.Role.RECEIPT && !FileEntry.isClutter(upload.name()))
                .toList();
        List<FileEntry> entries = new ArrayList<>();
        for (Upload upload : work) {
            entries.addAll(upload.entries());
        }
        if (work.size() == 1 && !work.get(0).item().isFolder()) {
            reader.addFile(entries.get(0));
        } else {
            reader.addFolder(entries);
        }
        for (Upload receipt : attempt) {
            if (receipt.role() == Upload.Role.RECEIPT) {
                reader.addFolder(
                        receipt.as(OnlineText.IN_A_RECEIPT, receipt.role()).entries());
            }
        }
    }

    /** For ordering only: the times of one download either all have an offset or all lack it. */
    private static Instant moment(Upload upload) {
        if (upload.time() == null) {
            return Instant.MIN;
        }
        TemporalAccessor time =
                DateTimeFormatter.ISO_DATE_TIME.parseBest(upload.time(), OffsetDateTime::from, LocalDateTime::from);
        return time instanceof LocalDateTime local ? local.toInstant(ZoneOffset.UTC) : Instant.from(time);
    }
}
