package bitgrade.harness.cli.arguments;

import bitgrade.harness.engine.Engine;
import bitgrade.harness.engine.ExerciseSources;
import bitgrade.harness.engine.loading.EngineLoader;
import bitgrade.harness.grading.GraderSettings;
import bitgrade.harness.grading.batch.OutputOptions;
import bitgrade.harness.grading.folder.Shard;
import bitgrade.harness.model.assignment.Assignment;
import bitgrade.harness.model.assignment.CourseRules;
import bitgrade.harness.model.assignment.file.AssignmentFinder;
import bitgrade.harness.model.exercise.Catalogue;
import bitgrade.harness.model.exercise.ExerciseDescriptor;
import bitgrade.harness.model.exercise.ExerciseSet;
import bitgrade.harness.output.terminal.Terminal;
import bitgrade.harness.packaging.kit.InstalledKit;
import bitgrade.harness.packaging.kit.Kit;
import bitgrade.harness.sandbox.walls.SandboxMode;
import bitgrade.harness.sandbox.walls.WallSettings;
import bitgrade.harness.support.files.PlainFiles;
import bitgrade.harness.support.text.Suggestions;
import bitgrade.harness.support.text.UserError;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the user asked of a command, with the defaults filled in. */
public record CommandArguments(
        Edition edition, List<String> operands, Map<Flag, String> values, List<Path> packs, List<Path> suites) {
    static final String DEFAULT_ASSIGNMENT = "entropy";
    public static final String DEFAULT_OUT = "bitgrade-out";
    private static final List<String> LANGUAGES = List.of("en", "fr");
    private static final int MOST_JOBS = 1024;

    public boolean has(Flag flag) {
        return values.containsKey(flag);
    }

    public String assignmentName() {
        return values.getOrDefault(Flag.ASSIGNMENT, DEFAULT_ASSIGNMENT);
    }

    /** The one place where commands get their exercises from. */
    public Engine engine() {
        return edition.kit()
                .map(InstalledKit::engine)
                .orElseGet(() -> EngineLoader.load(new ExerciseSources(
                        packs,
                        suites,
                        foreignFolders(),
                        suites.isEmpty() || !has(Flag.ASSIGNMENT)
                                ? CourseRules.DEFAULT
                                : AssignmentFinder.rulesOf(assignmentName()),
                        WallSettings.of(sandbox()))));
    }

    /** The packs, the suites and the assignment file, which may lie among the submissions. */
    public List<Path> inputFiles() {
        return Stream.of(
                        packs.stream(),
                        suites.stream(),
                        Stream.of(Path.of(assignmentName())).filter(PlainFiles::isPlain))
                .flatMap(paths -> paths)
                .toList();
    }

    public GraderSettings settings(Terminal terminal) {
        return GraderSettings.of(WallSettings.of(sandbox()), language(), terminal::warn);
    }

    public OutputOptions output() {
        return new OutputOptions(out(), path(Flag.TEMPLATES), path(Flag.ROSTER), values.get(Flag.ROSTER_COLUMN));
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
        List<ExerciseSet> sets = catalogue.own();
        if (sets.isEmpty() && has(Flag.ONLY)) {
            sets = catalogue.sets().stream()
                    .filter(set ->
                            set.exercises().stream().map(ExerciseDescriptor::id).anyMatch(only()::contains))
                    .toList();
        }
        return has(Flag.ASSIGNMENT) || sets.isEmpty()
                ? AssignmentFinder.find(assignmentName(), catalogue)
                : Assignment.of(sets);
    }

    /** Whether the call is about one assignment, not about the whole catalogue. */
    public boolean namesAssignment() {
        return has(Flag.ASSIGNMENT) || edition.kit().isPresent();
    }

    public boolean choosesExercises() {
        return namesAssignment() || has(Flag.ONLY) || has(Flag.PACK) || has(Flag.SUITE);
    }

    public Assignment assignment(Catalogue catalogue) {
        return narrowed(edition.kit().map(kit -> kit.manifest().assignment()).orElseGet(() -> named(catalogue)));
    }

    /** The assignment that the flags ask for, once its model solutions have shown that it can be graded. */
    public Assignment verified(Engine engine, Terminal terminal) {
        return verified(engine, terminal, caution -> {});
    }

    /** Also hands on each caution that the terminal is told. */
    public Assignment verified(Engine engine, Terminal terminal, Consumer<String> cautions) {
        Assignment assignment = assignment(engine.catalogue());
        engine.prepare(assignment, terminal::warn);
        engine.verify(assignment, cautions.andThen(terminal::warn));
        return assignment;
    }

    private Assignment narrowed(Assignment whole) {
        Assignment chosen = has(Flag.ONLY) ? AssignmentFinder.only(whole, only()) : whole;
        long seed = number(Flag.SEED, Long.MIN_VALUE, Long.MAX_VALUE).orElse(chosen.seed());
        return chosen.withSeed(seed);
    }

    /** The assignment that the flags ask for, or with none of them every exercise. */
    public Assignment assignmentOrAll(Engine engine, Terminal terminal) {
        return choosesExercises()
                ? verified(engine, terminal)
                : narrowed(Assignment.of(engine.catalogue().sets()));
    }

    /** What the call asks to give to students. There {@code --seed} sets the practice seed. */
    public Kit kit(Terminal terminal) {
        Engine engine = engine();
        Map<Flag, String> others = new HashMap<>(values);
        others.remove(Flag.SEED);
        Assignment graded = new CommandArguments(edition, operands, others, packs, suites).verified(engine, terminal);
        return Kit.of(
                engine,
                graded,
                number(Flag.SEED, Long.MIN_VALUE, Long.MAX_VALUE).orElse(Assignment.DEFAULT_PRACTICE_SEED),
                language());
    }

    public Path out() {
        return Path.of(values.getOrDefault(Flag.OUT, DEFAULT_OUT));
    }

    @Nullable
    public Instant before() {
        String text = values.get(Flag.BEFORE);
        return text == null ? null : BeforeDate.read(text, ZoneId.systemDefault());
    }

    private @Nullable Path path(Flag flag) {
        String path = values.get(flag);
        return path == null ? null : Path.of(path);
    }

    public int jobs() {
        return number(Flag.JOBS, 1, MOST_JOBS)
                .map(Long::intValue)
                .orElse(Runtime.getRuntime().availableProcessors());
    }

    public Shard shard() {
        return Optional.ofNullable(values.get(Flag.SHARD)).map(Shard::parse).orElse(Shard.WHOLE);
    }

    public SandboxMode sandbox() {
        // Students run their own code, which the allow-list still holds to the rules of final grading.
        String word = values.getOrDefault(Flag.SANDBOX, edition.kit().isPresent() ? "off" : "auto");
        List<String> words = Arrays.stream(SandboxMode.values())
                .map(mode -> mode.name().toLowerCase(Locale.ROOT))
                .toList();
        if (!words.contains(word)) {
            throw new UserError(Suggestions.unknown("sandbox mode", word, words));
        }
        return SandboxMode.valueOf(word.toUpperCase(Locale.ROOT));
    }

    public Locale language() {
        String word = values.getOrDefault(Flag.LANG, edition.language());
        if (!LANGUAGES.contains(word)) {
            throw new UserError(Suggestions.unknown("language", word, LANGUAGES));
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
