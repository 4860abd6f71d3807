package bitgrade.harness.run;

import bitgrade.harness.export.ResultFiles;
import bitgrade.harness.export.Sources;
import bitgrade.harness.intake.Handin;
import bitgrade.harness.intake.Submission;
import bitgrade.harness.result.StudentResult;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Takes one student from what was handed in to the files in the output folder. Any number of threads may share it. */
public final class Marking {
    private final Basis basis;
    private final Function<Submission, StudentResult> grader;
    private final Register register;
    private final OutputFolder out;
    private final Locale language;
    private final ResultFiles files;

    public Marking(
            Basis basis,
            Function<Submission, StudentResult> grader,
            Register register,
            OutputFolder out,
            ResultFiles files) {
        this.basis = basis;
        this.grader = grader;
        this.register = register;
        this.out = out;
        this.language = Locale.forLanguageTag(basis.language());
        this.files = files;
        out.noteTemplatesOf(files);
    }

    /** Keeps the stored verdicts if they still hold, and brings the files up to date. Empty if grading is needed. */
    public Optional<Outcome> keep(Handin handin) {
        Stored stored = new Stored(out.path(), handin.id());
        Optional<StudentResult> earlier = stored.result();
        if (earlier.isEmpty()) {
            return Optional.empty();
        }
        Submission submission = handin.read(language);
        if (!basis.fingerprint(submission).equals(earlier.get().fingerprint())) {
            return Optional.empty();
        }
        StudentResult result = adjust(earlier.get(), handin);
        if (out.hasHadOwnTemplates()
                || !result.equals(earlier.get())
                || stored.files().isEmpty()) {
            write(result, submission);
        }
        return Optional.of(Outcome.of(result, earlier));
    }

    public Outcome grade(Handin handin) {
        Optional<StudentResult> earlier = new Stored(out.path(), handin.id()).result();
        Submission submission = handin.read(language);
        StudentResult result = adjust(grader.apply(submission).withFingerprint(basis.fingerprint(submission)), handin);
        Shutdown.waitIfBegun();
        write(result, submission);
        return Outcome.of(result, earlier);
    }

    private StudentResult adjust(StudentResult result, Handin handin) {
        return register.adjust(result.withOrigin(handin.origin(), handin.submitted()));
    }

    private void write(StudentResult result, Submission submission) {
        String group = Stored.groupOf(submission.id());
        Map<String, byte[]> all = new LinkedHashMap<>();
        Sources.of(submission)
                .forEach((path, text) ->
                        all.put("sources/" + submission.id() + "/" + path, text.getBytes(StandardCharsets.UTF_8)));
        files.of(result).forEach((name, bytes) -> all.put(group + "/" + name, bytes));
        out.write(group, all);
    }
}
