package bitgrade.harness.intake;

import bitgrade.harness.result.Origin;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Sorts a download's uploads by student, and keeps the latest attempt of each. */
final class Attempts {
    private Attempts() {}

    static List<Member> latest(List<Upload> uploads, Consumer<String> notices) {
        Map<String, List<Upload>> byOwner =
                uploads.stream().collect(Collectors.groupingBy(Upload::owner, TreeMap::new, Collectors.toList()));
        Map<String, String> ids = PlatformIds.of(uploads);
        List<Member> members = new ArrayList<>();
        ids.forEach((owner, id) -> members.add(member(id, byOwner.getOrDefault(owner, List.of()), notices)));
        return members;
    }

    private static Member member(String id, List<Upload> uploads, Consumer<String> notices) {
        Upload last = Collections.max(uploads, Comparator.comparing(Attempts::moment));
        List<Upload> graded = new ArrayList<>();
        for (Upload upload : uploads) {
            if (upload.role() == Upload.Role.REPLACED || !moment(upload).equals(moment(last))) {
                notices.accept(upload.item().name() + " is from an earlier attempt of " + id + ", and is not graded.");
            } else if (upload.role() == Upload.Role.WORK && !Entry.isClutter(upload.name())) {
                graded.add(upload);
            }
        }
        Origin who = last.origin();
        boolean late =
                who.late() || graded.stream().anyMatch(upload -> upload.origin().late());
        Origin origin =
                new Origin(who.platform(), who.name(), who.id(), who.team(), who.people(), late, count(uploads), null);
        return new Member(new Ids.Name(id, true), gathering -> add(graded, gathering), origin, last.time(), null);
    }

    /** Where a platform gives no times, only the replaced versions of a file show that there were attempts. */
    private static int count(List<Upload> uploads) {
        Map<String, Integer> replaced = uploads.stream()
                .filter(upload -> upload.role() == Upload.Role.REPLACED)
                .collect(Collectors.toMap(Upload::name, upload -> 1, Integer::sum));
        return (int) uploads.stream().map(Attempts::moment).distinct().count()
                + replaced.values().stream().reduce(0, Math::max);
    }

    private static void add(List<Upload> uploads, Gathering gathering) throws IOException {
        List<Entry> entries = new ArrayList<>();
        for (Upload upload : uploads) {
            entries.addAll(upload.entries());
        }
        if (uploads.size() == 1 && !uploads.get(0).item().isFolder()) {
            gathering.addFile(entries.get(0));
        } else {
            gathering.addFolder(entries);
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
