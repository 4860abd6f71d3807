package bitgrade.harness.cli;

import bitgrade.harness.export.ResultFiles;
import bitgrade.harness.result.ClassResult;
import bitgrade.harness.run.OutputFolder;
import bitgrade.harness.run.Stored;
import bitgrade.harness.run.Tally;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;

/** What {@code grade} and {@code merge} write and say once the whole class has its results. */
final class ClassOutputs {
    private static final String GROUP = "class";

    private final OutputFolder out;
    private final Locale language;
    private final ResultFiles files;
    private final Terminal terminal;

    /** Made before the work starts, so that whatever would fail at its end fails at once. */
    ClassOutputs(OutputFolder out, Locale language, ResultFiles files, Terminal terminal) {
        this.files = files;
        this.out = out;
        this.language = language;
        this.terminal = terminal;
        out.reserve(GROUP, ResultFiles.OF_A_CLASS);
    }

    void write(Tally tally) {
        ClassResult results = tally.results();
        out.write(GROUP, files.of(results));
        tellWhoLeft(results);
        Summary summary = new Summary(terminal, language);
        summary.cohort(tally);
        summary.report(out.path().resolve(ResultFiles.INDEX));
    }

    private void tellWhoLeft(ClassResult results) {
        Set<String> gone = new TreeSet<>(Stored.ids(out.path()));
        results.students().forEach(result -> gone.remove(result.student()));
        results.ungraded().forEach(gone::remove);
        if (!gone.isEmpty()) {
            terminal.warn("No longer in the class, so left out of the grades: " + String.join(", ", gone)
                    + ". Their files stay in " + out.path() + ".");
        }
    }
}
