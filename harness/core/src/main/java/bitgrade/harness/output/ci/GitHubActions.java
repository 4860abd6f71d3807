package bitgrade.harness.output.ci;

import bitgrade.harness.model.result.StudentResult;
import bitgrade.harness.model.submission.Submission;
import bitgrade.harness.output.advice.Advice;
import bitgrade.harness.output.advice.AdviceLines;
import bitgrade.harness.support.text.IoReasons;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** The step of a GitHub Actions job that this process runs in. */
public final class GitHubActions {
    /** GitHub drops a larger summary whole. */
    private static final int SUMMARY_BYTES = 1 << 20;

    /** GitHub keeps no more of a step's errors. */
    private static final int MOST_ANNOTATIONS = 10;

    private final Map<String, String> environment;
    private final Locale language;

    private GitHubActions(Map<String, String> environment, Locale language) {
        this.environment = environment;
        this.language = language;
    }

    /** Empty anywhere else. */
    public static Optional<GitHubActions> in(Map<String, String> environment, Locale language) {
        return "true".equals(environment.get("GITHUB_ACTIONS"))
                ? Optional.of(new GitHubActions(environment, language))
                : Optional.empty();
    }

    /** A summary that cannot be written is worth a warning, and changes no grade. */
    public void summarise(StudentResult result, Consumer<String> warnings) {
        String name = environment.getOrDefault("GITHUB_STEP_SUMMARY", "");
        if (name.isEmpty()) {
            return;
        }
        Path file = Path.of(name);
        try {
            long room = SUMMARY_BYTES - (Files.exists(file) ? Files.size(file) : 0);
            Files.writeString(
                    file,
                    new JobSummary(language).of(result, room),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.APPEND);
        } catch (IOException e) {
            warnings.accept("Cannot write the job summary " + file + ": " + IoReasons.of(e) + ". See the report.");
        }
    }

    /** One command for each cause of lost points, given the path that the submission was read from. */
    public List<String> annotations(StudentResult result, Submission submission, Path handin) {
        AdviceLines adviceLines = new AdviceLines(language);
        return Advice.on(result).fixes().stream()
                .limit(MOST_ANNOTATIONS)
                .map(fix -> WorkflowCommands.error(
                        SourcePosition.of(fix, submission.sources()).flatMap(place -> inWorkspace(place, handin)),
                        adviceLines.heading(fix),
                        String.join("\n", adviceLines.details(fix))))
                .toList();
    }

    /** Empty for a file in an archive or outside the workspace, which GitHub cannot show. */
    private Optional<SourcePosition> inWorkspace(SourcePosition place, Path handin) {
        try {
            Path workspace =
                    Path.of(environment.getOrDefault("GITHUB_WORKSPACE", ".")).toRealPath();
            Path file = (Files.isDirectory(handin) ? handin.resolve(place.file()) : handin).toRealPath();
            return file.startsWith(workspace) && file.endsWith(place.file())
                    ? Optional.of(new SourcePosition(
                            workspace.relativize(file).toString().replace(File.separatorChar, '/'), place.line()))
                    : Optional.empty();
        } catch (IOException | InvalidPathException noSuchFile) {
            return Optional.empty();
        }
    }
}
