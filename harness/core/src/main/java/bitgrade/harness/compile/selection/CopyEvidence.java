package bitgrade.harness.compile.selection;

import bitgrade.harness.model.submission.Submission;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * Tells which of several versions of some work the student means. Each kind of evidence, strongest first, rules out the
 * files that another one beats.
 */
public final class CopyEvidence {
    private static final Pattern SET_ASIDE = Pattern.compile(
            "old(er|est)?|backups?|bak|cop(y|ie)s?|archive[ds]?|orig"
                    + "|originale?|previous|te?mp|history|trash|starter|skeleton|templates?|versions|drafts?|wip|unused"
                    + "|obsolete|ancien(ne)?s?|vieux|vieilles?|brouillons?|sauvegardes?|precedente?|essais?|squelette|corbeille");
    private static final Pattern MEANT =
            Pattern.compile("finale?|definiti(f|ve)|latest|last|derniere?|new(er|est)?|nouveau|nouvelle|fixed|updated");
    private static final Pattern DEFAULT_FOLDER = Pattern.compile("(?i)new folder|nouveau dossier");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("\\P{L}+|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern NUMBER = Pattern.compile("(\\()?(?:v(?:er(?:sion)?)?[ _.-]?)?(\\d{1,17})");

    /** What a browser or a file manager adds to the name of a second download, which may be either version. */
    private static final Pattern COUNTER = Pattern.compile("(?: ?\\((\\d{1,9})\\)|[ -](\\d{1,9}))(?=\\.[^/]*$)");

    private static final int MOST_FOLDERS = 24;

    private final Submission submission;

    public CopyEvidence(Submission submission) {
        this.submission = submission;
    }

    static boolean isSetAside(String path) {
        return words(path).anyMatch(SET_ASIDE.asMatchPredicate());
    }

    public int attemptOf(String path) {
        return submission.ageOf(path).attempt();
    }

    /** The files that nothing speaks against; there is at least one. */
    public <T> List<T> likeliest(List<T> files, Function<T, String> pathOf) {
        if (files.size() < 2) {
            return files;
        }
        List<String> paths = files.stream().map(pathOf).distinct().toList();
        paths = highest(paths, path -> -attemptOf(path));
        paths = highest(paths, CopyEvidence::wordScore);
        for (int depth = 0; depth < MOST_FOLDERS && paths.size() > 1; depth++) {
            paths = highestNumbers(paths, depth);
        }
        paths = highest(paths, path -> -submission.ageOf(path).upload());
        paths = highest(
                paths, path -> PathConventions.isOnTheSide(path) || PathConventions.inBuildOutput(path, "") ? 0 : 1);
        paths = highestAmongAlike(
                paths, path -> editOf(path) == Submission.Age.UNDATED, Comparator.comparingInt(path -> -editOf(path)));
        paths = highest(paths, CopyEvidence::counter);
        Set<String> left = Set.copyOf(paths);
        return files.stream().filter(file -> left.contains(pathOf.apply(file))).toList();
    }

    /** The files with the likeliest of each name first, and otherwise in the order given. */
    <T> List<T> ranked(List<T> files, Function<T, String> name, Function<T, String> path, Predicate<T> isStarted) {
        Set<String> best = new HashSet<>();
        for (List<T> copies :
                files.stream().collect(Collectors.groupingBy(name)).values()) {
            List<T> started = copies.stream().filter(isStarted).toList();
            likeliest(started.isEmpty() ? copies : started, path).forEach(file -> best.add(path.apply(file)));
        }
        return files.stream()
                .sorted(Comparator.comparing(file -> !best.contains(path.apply(file))))
                .toList();
    }

    private int editOf(String path) {
        return submission.ageOf(path).edit();
    }

    private static int wordScore(String path) {
        return words(DEFAULT_FOLDER.matcher(path).replaceAll(""))
                .mapToInt(word -> SET_ASIDE.matcher(word).matches()
                        ? -2
                        : MEANT.matcher(word).matches() ? 1 : 0)
                .sum();
    }

    private static Stream<String> words(String path) {
        return BETWEEN_WORDS.splitAsStream(StringUtils.stripAccents(path)).map(word -> word.toLowerCase(Locale.ROOT));
    }

    /** A source under its own name is the one that was compiled, so it beats every counter. */
    private static int counter(String path) {
        Matcher counter = COUNTER.matcher(path.substring(path.lastIndexOf('/') + 1));
        return counter.find()
                ? Integer.parseInt(Objects.requireNonNullElse(counter.group(1), counter.group(2)))
                : Integer.MAX_VALUE;
    }

    /** Compares the names at one depth that lie in one folder and differ only in their numbers. */
    private static List<String> highestNumbers(List<String> paths, int depth) {
        Function<String, List<String>> upToHere = path -> {
            List<String> names =
                    new ArrayList<>(List.of(path.toLowerCase(Locale.ROOT).split("/", -1)));
            names.set(
                    names.size() - 1,
                    COUNTER.matcher(names.get(names.size() - 1)).replaceFirst(""));
            return names.subList(0, Math.min(names.size(), depth + 1));
        };
        Function<String, String> name = upToHere.andThen(names -> names.get(names.size() - 1));
        return highestAmongAlike(
                paths,
                upToHere.andThen(names -> List.of(
                        names.subList(0, names.size() - 1),
                        NUMBER.matcher(names.get(names.size() - 1))
                                .replaceAll("")
                                .replaceAll("\\P{L}", ""))),
                Comparator.comparing(name.andThen(CopyEvidence::numbers), Arrays::compare));
    }

    /** A name without a number lies between versions 1 and 2, and "(1)" marks a second download. */
    private static double[] numbers(String name) {
        double[] numbers = NUMBER.matcher(name)
                .results()
                .mapToDouble(number -> Double.parseDouble(number.group(2)) + (number.group(1) == null ? 0 : 1))
                .toArray();
        return numbers.length == 0 ? new double[] {1.5} : numbers;
    }

    private static List<String> highest(List<String> paths, ToIntFunction<String> score) {
        return highestAmongAlike(paths, path -> "", Comparator.comparingInt(score));
    }

    private static List<String> highestAmongAlike(
            List<String> paths, Function<String, ?> kind, Comparator<String> order) {
        List<String> kept = new ArrayList<>();
        for (List<String> alike :
                paths.stream().collect(Collectors.groupingBy(kind)).values()) {
            String best = Collections.max(alike, order);
            alike.stream().filter(path -> order.compare(path, best) == 0).forEach(kept::add);
        }
        return kept;
    }
}
