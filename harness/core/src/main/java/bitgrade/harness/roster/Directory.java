package bitgrade.harness.roster;

import bitgrade.harness.result.Origin;
import bitgrade.harness.result.Origin.Person;
import bitgrade.harness.result.Origin.Platform;
import bitgrade.harness.result.StudentResult;
import bitgrade.harness.text.NameKey;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Looks up the rows that a submission belongs to. */
final class Directory {
    private final Platform platform;
    private final Map<String, List<Member>> byId = new HashMap<>();
    private final Map<String, List<Member>> byAlias = new HashMap<>();
    private final Map<String, List<Member>> byName = new HashMap<>();
    private final Map<String, List<Member>> byGroup = new HashMap<>();

    Directory(Gradebook gradebook) {
        this.platform = gradebook.platform();
        for (Member member : gradebook.members()) {
            add(byId, member.id(), member);
            add(byName, NameKey.of(member.name()), member);
            add(byGroup, NameKey.of(member.group()), member);
            Stream.concat(member.aliases().stream(), Stream.of(member.email()))
                    .map(Directory::lower)
                    .distinct()
                    .forEach(alias -> add(byAlias, alias, member));
        }
    }

    /** For each author of a submission, the rows that may be theirs: none, one, or several that cannot be told apart. */
    List<List<Member>> candidates(StudentResult result) {
        Origin origin = result.origin();
        if (origin == null) {
            return teamOr(result.student(), person(new Person(result.student(), result.student(), result.student())));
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

    private List<List<Member>> teamOr(String name, List<Member> single) {
        List<Member> team = get(byGroup, NameKey.of(name));
        return team.isEmpty() ? List.of(single) : team.stream().map(List::of).toList();
    }

    /** No name stands in for the id here: other ids mean the worksheet of another assignment. */
    private List<Member> byPlatformId(Origin origin) {
        boolean mayBeGroupId = platform == Platform.MOODLE && (origin.team() || !byGroup.isEmpty());
        String name = NameKey.of(origin.name());
        return get(byId, origin.id()).stream()
                .filter(member ->
                        !mayBeGroupId || (!member.name().isEmpty() && name.endsWith(NameKey.of(member.name()))))
                .toList();
    }

    private List<Member> person(Person person) {
        List<Member> exact = Stream.of(person.email(), person.id())
                .flatMap(alias -> get(byAlias, lower(alias)).stream())
                .distinct()
                .toList();
        if (!exact.isEmpty()) {
            return exact;
        }
        List<Member> named = get(byName, NameKey.of(person.name()));
        boolean otherEmail = lower(person.email()).contains("@")
                && named.stream().noneMatch(member -> member.email().isEmpty());
        return otherEmail ? List.of() : named;
    }

    private static void add(Map<String, List<Member>> index, String key, Member member) {
        if (!key.isEmpty()) {
            index.computeIfAbsent(key, unused -> new ArrayList<>()).add(member);
        }
    }

    private static List<Member> get(Map<String, List<Member>> index, @Nullable String key) {
        return key == null ? List.of() : index.getOrDefault(key, List.of());
    }

    private static String lower(@Nullable String alias) {
        return alias == null ? "" : alias.toLowerCase(Locale.ROOT);
    }
}
