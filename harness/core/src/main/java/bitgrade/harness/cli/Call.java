package bitgrade.harness.cli;

import bitgrade.authoring.Exercise;
import bitgrade.authoring.Pack;
import bitgrade.harness.assignment.Assignment;
import bitgrade.harness.assignment.Assignments;
import bitgrade.harness.catalogue.Catalogue;
import bitgrade.harness.packs.Packs;
import bitgrade.harness.run.Shard;
import bitgrade.harness.sandbox.SandboxMode;
import bitgrade.harness.text.Nearest;
import bitgrade.harness.text.UserError;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the user asked of a command, with the defaults filled in. */
record Call(Edition edition, List<String> operands, Map<Flag, String> values, List<Path> packs) {
    static final String DEFAULT_ASSIGNMENT = "entropy";
    static final String DEFAULT_OUT = "bitgrade-out";
    private static final List<String> LANGUAGES = List.of("en", "fr");
    private static final int MOST_JOBS = 1024;

    boolean has(Flag flag) {
        return values.containsKey(flag);
    }

    String assignmentName() {
        return values.getOrDefault(Flag.ASSIGNMENT, DEFAULT_ASSIGNMENT);
    }

    /** The one place where commands get their exercises from. */
    Catalogue catalogue() {
        return edition.kit()
                .map(kit -> new Catalogue(List.of(kit)))
                .orElseGet(() -> Packs.load(packs, foreignFolders()));
    }

    /** The work of students must never be taken for part of a pack that it lies in. */
    private List<Path> foreignFolders() {
        return Stream.concat(
                        Stream.of(out(), Path.of(DEFAULT_OUT)),
                        operands.stream().map(Path::of))
                .toList();
    }

    /** Without a name: the user's own packs, or those that hold the exercises asked for, or the default. */
    private Assignment named(Catalogue catalogue) {
        List<? extends Pack> packs = Packs.own(catalogue);
        if (packs.isEmpty() && has(Flag.ONLY)) {
            packs = catalogue.packs().stream()
                    .filter(pack -> pack.exercises().stream().map(Exercise::id).anyMatch(only()::contains))
                    .toList();
        }
        return has(Flag.ASSIGNMENT) || packs.isEmpty()
                ? Assignments.find(assignmentName(), catalogue)
                : Assignment.of(packs);
    }

    /** Whether the call is about one assignment, not about the whole catalogue. */
    boolean namesAssignment() {
        return has(Flag.ASSIGNMENT) || edition.kit().isPresent();
    }

    boolean choosesExercises() {
        return namesAssignment() || has(Flag.ONLY) || has(Flag.PACK);
    }

    Assignment assignment(Catalogue catalogue) {
        return narrowed(edition.kit().map(kit -> kit.manifest().assignment()).orElseGet(() -> named(catalogue)));
    }

    private Assignment narrowed(Assignment whole) {
        Assignment chosen = has(Flag.ONLY) ? Assignments.only(whole, only()) : whole;
        long seed = number(Flag.SEED, Long.MIN_VALUE, Long.MAX_VALUE).orElse(chosen.seed());
        return chosen.withSeed(seed);
    }

    /** The assignment that the flags ask for, or with none of them every exercise. */
    Assignment assignmentOrAll(Catalogue catalogue) {
        return choosesExercises() ? assignment(catalogue) : narrowed(Assignment.of(catalogue.packs()));
    }

    Path out() {
        return Path.of(values.getOrDefault(Flag.OUT, DEFAULT_OUT));
    }

    @Nullable
    Instant before() {
        String text = values.get(Flag.BEFORE);
        return text == null ? null : Moment.read(text, ZoneId.systemDefault());
    }

    @Nullable
    Path templates() {
        String folder = values.get(Flag.TEMPLATES);
        return folder == null ? null : Path.of(folder);
    }

    int jobs() {
        return number(Flag.JOBS, 1, MOST_JOBS)
                .map(Long::intValue)
                .orElse(Runtime.getRuntime().availableProcessors());
    }

    Shard shard() {
        return Optional.ofNullable(values.get(Flag.SHARD)).map(Shard::parse).orElse(Shard.WHOLE);
    }

    SandboxMode sandbox() {
        // Students run their own code, which the allow-list still holds to the rules of final grading.
        String word = values.getOrDefault(Flag.SANDBOX, edition.kit().isPresent() ? "off" : "auto");
        List<String> words = Arrays.stream(SandboxMode.values())
                .map(mode -> mode.name().toLowerCase(Locale.ROOT))
                .toList();
        if (!words.contains(word)) {
            throw new UserError(Nearest.unknown("sandbox mode", word, words));
        }
        return SandboxMode.valueOf(word.toUpperCase(Locale.ROOT));
    }

    Locale language() {
        String word = values.getOrDefault(Flag.LANG, edition.language());
        if (!LANGUAGES.contains(word)) {
            throw new UserError(Nearest.unknown("language", word, LANGUAGES));
        }
        return Locale.forLanguageTag(word);
    }

    private List<String> only() {
        List<String> ids = Arrays.stream(values.getOrDefault(Flag.ONLY, "").split("[,\\s]", -1))
                .filter(id -> !id.isEmpty())
                .toList();
        if (ids.isEmpty()) {
            throw new UserError(
                    Flag.ONLY + " names no exercise. Give ids that \"" + edition.invocation() + " list\" shows.");
        }
        return ids;
    }

    private Optional<Long> number(Flag flag, long least, long most) {
        return Optional.ofNullable(values.get(flag)).map(text -> {
            String mistake = flag + " must be a whole number from " + least + " to " + most + ", not \"" + text + "\".";
            try {
                long number = Long.parseLong(text);
                if (number < least || number > most) {
                    throw new UserError(mistake);
                }
                return number;
            } catch (NumberFormatException e) {
                throw new UserError(mistake, e);
            }
        });
    }
}
