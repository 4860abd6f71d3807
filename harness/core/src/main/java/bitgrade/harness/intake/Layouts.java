package bitgrade.harness.intake;

import bitgrade.harness.result.Origin.Platform;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.text.WordUtils;
import org.jspecify.annotations.Nullable;

/** Finds out which platform a class comes from, if any. */
final class Layouts {
    private static final int MOST_ENCLOSING_FOLDERS = 4;

    /** The students of a recognised class. */
    record Found(Platform platform, List<Member> members, List<String> notices) {}

    /** What one platform makes of a folder. The members are only worked out for the platform that fits. */
    private record Claim(Platform platform, List<Item> items, Supplier<List<Member>> members, List<String> notices) {}

    private Layouts() {}

    /** Looks at the items, and then inside them for as long as there is one folder. */
    static Optional<Found> recognise(List<Item> top, @Nullable Instant before) {
        List<Item> outside = new ArrayList<>();
        List<Item> items = top;
        for (int depth = 0; depth <= MOST_ENCLOSING_FOLDERS; depth++) {
            Optional<Found> found = accept(best(items, before), items, outside, before);
            List<Item> folders = found.isPresent() ? List.of() : enclosing(items);
            if (folders.size() != 1) {
                return found;
            }
            outside.addAll(without(items.stream(), folders));
            try {
                items = folders.get(0).children();
            } catch (IOException reportedWhenItIsGraded) {
                break;
            }
        }
        return Optional.empty();
    }

    /** A second folder without code, of feedback say, does not hide the first. */
    private static List<Item> enclosing(List<Item> items) {
        List<Item> folders = items.stream().filter(Item::isFolder).toList();
        return folders.size() == 1
                ? folders
                : folders.stream().filter(Strays::holdsCode).limit(2).toList();
    }

    private static Claim best(List<Item> items, @Nullable Instant before) {
        List<String> aboutMetadata = new ArrayList<>();
        List<Item> clones = items.stream().filter(Clones::isClone).toList();
        Supplier<List<Member>> cloned =
                () -> clones.stream().map(clone -> Clones.member(clone, before)).toList();
        return Collections.max(
                List.of(
                        new Claim(Platform.GIT, clones, cloned, List.of()),
                        claim(Platform.MOODLE, Moodle.uploads(items), new ArrayList<>()),
                        claim(Platform.BLACKBOARD, Blackboard.uploads(items), new ArrayList<>()),
                        claim(Platform.BRIGHTSPACE, Brightspace.uploads(items), new ArrayList<>()),
                        claim(Platform.GRADESCOPE, Gradescope.uploads(items, aboutMetadata::add), aboutMetadata),
                        claim(Platform.CANVAS, Canvas.uploads(items), new ArrayList<>())),
                Comparator.comparingInt(claim -> claim.items().size()));
    }

    private static Claim claim(Platform platform, List<Upload> uploads, List<String> notices) {
        List<Item> items = uploads.stream().map(Upload::item).toList();
        return new Claim(platform, items, () -> Attempts.byStudent(uploads, notices::add), notices);
    }

    /** A claim stands unless more of the work lies outside it than in it. Papers and notes do not count. */
    private static Optional<Found> accept(Claim claim, List<Item> items, List<Item> outside, @Nullable Instant before) {
        if (claim.items().isEmpty()) {
            return Optional.empty();
        }
        List<Item> strays = without(Stream.concat(outside.stream(), items.stream()), claim.items()).stream()
                .filter(item ->
                        claim.platform() != Platform.GRADESCOPE || !item.name().equals(Gradescope.METADATA))
                .toList();
        // Among clones, a folder is a student even when it is empty.
        List<Item> work = Stream.concat(
                        strays.stream().filter(item -> claim.platform() == Platform.GIT && item.isFolder()),
                        Strays.work(strays, claim.items()).stream())
                .distinct()
                .toList();
        if (work.size() > claim.items().size()) {
            return Optional.empty();
        }
        List<Member> members = new ArrayList<>(claim.members().get());
        List<String> notices = new ArrayList<>(List.of(headline(claim.platform(), members.size())));
        notices.addAll(claim.notices());
        for (Item item : work) {
            members.add(Clones.member(item, before));
            notices.add(item.name() + " does not fit this layout, and is graded as a student of its own.");
        }
        without(strays.stream(), work)
                .forEach(item -> notices.add(item.name() + " belongs to no student, and is not graded."));
        return Optional.of(new Found(claim.platform(), members, notices));
    }

    private static List<Item> without(Stream<Item> items, List<Item> unwanted) {
        Set<Item> others = Collections.newSetFromMap(new IdentityHashMap<>());
        others.addAll(unwanted);
        return items.filter(item -> !others.contains(item)).toList();
    }

    private static String headline(Platform platform, int count) {
        String layout = platform == Platform.GIT
                ? "folder of git clones"
                : WordUtils.capitalizeFully(platform.name()) + " download";
        return "Recognised a " + layout + " with " + count + (count == 1 ? " submission." : " submissions.");
    }
}
