package bitgrade.harness.compile.rounds;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import bitgrade.harness.compile.syntax.SourceOutline;
import bitgrade.harness.intake.source.SourceText;
import bitgrade.harness.model.submission.Submission;
import bitgrade.harness.support.files.CodePages;
import java.nio.charset.Charset;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Finds another reading for the sources that do not parse: in another code page, or with plain quotes and dashes.
 *
 * <p>The code page in which most of them parse is tried first, so that a name means the same in all the files.
 */
public final class AlternativeReadings {
    /** Each code page costs a run of the parser, which the submission's time at the compiler must cover. */
    private static final int MOST_CHARACTERS = 500_000;

    /** The sources by path, as they are to be compiled. */
    public final Map<String, Submission.Source> sources = new TreeMap<>();

    private final Map<String, SourceOutline> outlines = new TreeMap<>();
    private final Function<Map<String, String>, List<SourceOutline>> parser;
    private final RemarkCollector notes;

    private record Parsed(Submission.Source source, SourceOutline outline) {}

    public AlternativeReadings(
            List<Submission.Source> given,
            Function<Map<String, String>, List<SourceOutline>> parser,
            RemarkCollector notes) {
        this.parser = parser;
        this.notes = notes;
        parse(given).forEach(this::take);
        List<Submission.Source> legacy =
                given.stream().filter(source -> source.undecoded() != null).toList();
        if (legacy.stream().anyMatch(this::hasSyntaxError)
                && legacy.stream().mapToLong(source -> source.text().length()).sum() <= MOST_CHARACTERS) {
            tryCodePages(legacy);
        }
        tryPlainPunctuation();
    }

    public List<SourceOutline> outlines() {
        return List.copyOf(outlines.values());
    }

    public Map<String, String> texts() {
        return textsOf(sources.values());
    }

    private void tryCodePages(List<Submission.Source> legacy) {
        Map<Charset, List<Parsed>> sound = new LinkedHashMap<>();
        byte[] all = legacy.stream()
                .map(Submission.Source::undecoded)
                .collect(Collectors.joining())
                .getBytes(ISO_8859_1);
        for (Charset codePage : CodePages.likeliestFor(all)) {
            List<Parsed> parsed = parse(legacy.stream()
                    .flatMap(source -> in(codePage, source).stream())
                    .toList());
            sound.put(
                    codePage,
                    parsed.stream()
                            .filter(file -> file.outline.problems().isEmpty())
                            .toList());
            if (Objects.requireNonNull(sound.get(codePage)).size() == legacy.size()) {
                break;
            }
        }
        long soundAsGiven =
                legacy.stream().filter(source -> !hasSyntaxError(source)).count();
        Set<String> settled = new HashSet<>();
        sound.entrySet().stream()
                .sorted(Comparator.comparingInt(reading -> -reading.getValue().size()))
                .forEachOrdered(reading -> {
                    for (Parsed file : reading.getValue()) {
                        boolean better = hasSyntaxError(file.source)
                                || reading.getValue().size() > soundAsGiven;
                        if (better && settled.add(file.source.path()) && !onlyPunctuationIsWrong(file.source.path())) {
                            notes.add(
                                    "note.code-page",
                                    file.source.path(),
                                    reading.getKey().name());
                            take(file);
                        }
                    }
                });
    }

    /** The curly quotes of Windows-1252 are letters in some other code pages. */
    private boolean onlyPunctuationIsWrong(String path) {
        Submission.Source given = Objects.requireNonNull(sources.get(path));
        return hasSyntaxError(given)
                && withPlainPunctuation(List.of(given)).stream()
                        .anyMatch(file -> file.outline.problems().isEmpty());
    }

    /** Also where errors remain, as those are the ones that the student needs to see. */
    private void tryPlainPunctuation() {
        for (Parsed file : withPlainPunctuation(
                sources.values().stream().filter(this::hasSyntaxError).toList())) {
            notes.add("note.punctuation", file.source.path());
            take(file);
        }
    }

    private List<Parsed> withPlainPunctuation(List<Submission.Source> broken) {
        return parse(broken.stream()
                .map(source -> new Submission.Source(
                        source.path(), SourceText.withPlainPunctuation(source.text()), source.undecoded()))
                .filter(mended -> !mended.equals(sources.get(mended.path())))
                .toList());
    }

    private static Optional<Submission.Source> in(Charset codePage, Submission.Source source) {
        return CodePages.read(Objects.requireNonNull(source.undecoded()).getBytes(ISO_8859_1), codePage)
                .map(text -> new Submission.Source(source.path(), SourceText.visible(text), source.undecoded()));
    }

    /** A file that broke the parser down has no line, and is not worth another breakdown. */
    private boolean hasSyntaxError(Submission.Source source) {
        return Objects.requireNonNull(outlines.get(source.path())).problems().stream()
                .anyMatch(problem -> problem.line() > 0);
    }

    private List<Parsed> parse(List<Submission.Source> files) {
        Map<String, Submission.Source> byPath = new HashMap<>();
        files.forEach(source -> byPath.put(source.path(), source));
        return parser.apply(textsOf(files)).stream()
                .map(outline -> new Parsed(Objects.requireNonNull(byPath.get(outline.path())), outline))
                .toList();
    }

    private void take(Parsed file) {
        sources.put(file.source.path(), file.source);
        outlines.put(file.source.path(), file.outline);
    }

    private static Map<String, String> textsOf(Collection<Submission.Source> files) {
        Map<String, String> texts = new TreeMap<>();
        files.forEach(source -> texts.put(source.path(), source.text()));
        return texts;
    }
}
