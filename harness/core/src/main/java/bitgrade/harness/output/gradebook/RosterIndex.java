package bitgrade.harness.output.gradebook;

import bitgrade.harness.model.submission.Handin;
import bitgrade.harness.model.submission.Origin;
import bitgrade.harness.model.submission.Origin.Person;
import bitgrade.harness.model.submission.Origin.Platform;
import bitgrade.harness.support.text.NameKey;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Looks up the rows that a submission belongs to. */
final class RosterIndex {
    private final Platform platform;
    private final Map<String, List<RosterStudent>> byId = new HashMap<>();
    private final Map<String, List<RosterStudent>> byAlias = new HashMap<>();
    private final Map<String, List<RosterStudent>> byName = new HashMap<>();
    private final Map<String, List<RosterStudent>> byGroup = new HashMap<>();

    RosterIndex(Gradebook gradebook) {
        this.platform = gradebook.platform();
        for (RosterStudent member : gradebook.members()) {
            add(byId, member.id(), member);
            add(byName, NameKey.of(member.name()), member);
            add(byGroup, NameKey.of(member.group()), member);
            Stream.concat(member.aliases().stream(), Stream.of(member.email()))
                    .map(RosterIndex::lower)
                    .distinct()
                    .forEach(alias -> add(byAlias, alias, member));
        }
    }

    /** For each author of a submission, the rows that may be theirs: none, one, or several that cannot be told apart. */
    List<List<RosterStudent>> candidates(Handin handin) {
        Origin origin = handin.origin();
        if (origin == null) {
            return teamOr(handin.student(), person(new Person(handin.student(), handin.student(), handin.student())));
        }
        if (origin.platform() == platform) {
            // Moodle names a team's folder as it does a student's, but with a group id that may equal anybody's id.
            return teamOr(origin.name(), byPlatformId(origin));
        }
        if (origin.people().isEmpty()) {
            return teamOr(origin.name(), person(new Person(origin.name(), origin.id(), null)));
        }
        return origin.people().stream().map(this::person).toList();
    }

    private List<List<RosterStudent>> teamOr(String name, List<RosterStudent> single) {
        List<RosterStudent> team = get(byGroup, NameKey.of(name));
        return team.isEmpty() ? List.of(single) : team.stream().map(List::of).toList();
    }

    /** No name stands in for the id here: other ids mean the worksheet of another assignment. */
    private List<RosterStudent> byPlatformId(Origin origin) {
        boolean mayBeGroupId = platform == Platform.MOODLE && (origin.team() || !byGroup.isEmpty());
        String name = NameKey.of(origin.name());
        return get(byId, origin.id()).stream()
                .filter(member ->
                        !mayBeGroupId || (!member.name().isEmpty() && name.endsWith(NameKey.of(member.name()))))
                .toList();
    }

    private List<RosterStudent> person(Person person) {
        List<RosterStudent> exact = Stream.of(person.email(), person.id())
                .flatMap(alias -> get(byAlias, lower(alias)).stream())
                .distinct()
                .toList();
        if (!exact.isEmpty()) {
            return exact;
        }
        List<RosterStudent> named = get(byName, NameKey.of(person.name()));
        boolean otherEmail = lower(person.email()).contains("@")
                && named.stream().noneMatch(member -> member.email().isEmpty());
        return otherEmail ? List.of() : named;
    }

    private static void add(Map<String, List<RosterStudent>> index, String key, RosterStudent member) {
        if (!key.isEmpty()) {
            index.computeIfAbsent(key, unused -> new ArrayList<>()).add(member);
        }
    }

    private static List<RosterStudent> get(Map<String, List<RosterStudent>> index, @Nullable String key) {
        return key == null ? List.of() : index.getOrDefault(key, List.of());
    }

    private static String lower(@Nullable String alias) {
        return alias == null ? "" : alias.toLowerCase(Locale.ROOT);
    }
}
