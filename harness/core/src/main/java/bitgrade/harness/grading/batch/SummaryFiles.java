package bitgrade.harness.grading.batch;

import bitgrade.harness.grading.folder.OutputFolder;
import bitgrade.harness.grading.folder.StoredStudent;
import bitgrade.harness.model.result.ClassResult;
import bitgrade.harness.output.export.ResultFiles;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Writes the files about the whole class, once everyone has a result. */
public final class SummaryFiles {
    private static final String GROUP = "class";

    private final OutputFolder out;
    private final ResultFiles files;
    private final ClassListener listener;

    /** Made before the work starts, so that whatever would fail at its end fails at once. */
    SummaryFiles(OutputFolder out, ResultFiles files, ClassListener listener) {
        this.out = out;
        this.files = files;
        this.listener = listener;
        out.reserve(GROUP, ResultFiles.OF_A_CLASS);
    }

    public void write(RunOutcome outcome, List<String> cautions) {
        ClassResult results = new ClassResult(outcome.results().students(), outcome.ungraded(), cautions);
        out.write(GROUP, files.of(results));
        tellWhoLeft(results);
        listener.classFinished(outcome, out.path().resolve(ResultFiles.INDEX));
    }

    private void tellWhoLeft(ClassResult results) {
        Set<String> gone = new TreeSet<>(StoredStudent.ids(out.path()));
        results.students().forEach(result -> gone.remove(result.student()));
        results.ungraded().forEach(gone::remove);
        if (!gone.isEmpty()) {
            listener.notice("No longer in the class, so left out of the grades: " + String.join(", ", gone)
                    + ". Their files stay in " + out.path() + ".");
        }
    }
}
