package bitgrade.harness.judge;

import bitgrade.harness.intake.Submission;
import bitgrade.harness.result.Counterexample;
import bitgrade.harness.values.Excerpts;
import bitgrade.worker.wire.Reply;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds the line that a frame stands for among a student's sources. */
public record SourceLines(List<Submission.Source> sources) {
    /** For a solution that came as classes. */
    public static final SourceLines NONE = new SourceLines(List.of());

    Counterexample.Frame locate(Reply.Frame frame) {
        Optional<Submission.Source> source = sourceOf(frame);
        String text = source.filter(found -> frame.line() > 0)
                .flatMap(found -> found.text().lines().skip(frame.line() - 1L).findFirst())
                .map(line -> Excerpts.ends(line.strip()))
                .orElse(null);
        return new Counterexample.Frame(
                frame.method(), source.map(Submission.Source::path).orElse(frame.file()), frame.line(), text);
    }

    /** A class file keeps only its source's name. Where several files could be meant, none is shown. */
    private Optional<Submission.Source> sourceOf(Reply.Frame frame) {
        String type = frame.method().substring(0, Math.max(0, frame.method().lastIndexOf('.')));
        String outermost = type.substring(type.lastIndexOf('.') + 1).split("\\$", 2)[0];
        List<Submission.Source> named = sources.stream()
                .filter(source -> ("/" + source.path()).endsWith("/" + frame.file()))
                .sorted(Comparator.comparing(Submission.Source::path))
                .toList();
        Pattern declares = Pattern.compile("\\b(class|record|enum|interface)\\s+" + Pattern.quote(outermost) + "\\b");
        String packageName = type.substring(0, Math.max(0, type.lastIndexOf('.')));
        List<Submission.Source> fitting = named.size() < 2
                ? named
                : named.stream()
                        .filter(source -> declares.matcher(source.text()).find()
                                && source.text().contains(packageName))
                        .toList();
        return fitting.stream().map(Submission.Source::text).distinct().count() == 1
                ? Optional.of(fitting.get(0))
                : Optional.empty();
    }
}
