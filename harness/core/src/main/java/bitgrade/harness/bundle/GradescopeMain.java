package bitgrade.harness.bundle;

import bitgrade.harness.assignment.Assignment;
import bitgrade.harness.assignment.Assignments;
import bitgrade.harness.catalogue.Catalogue;
import bitgrade.harness.export.AtomicFile;
import bitgrade.harness.grader.Grader;
import bitgrade.harness.intake.Handin;
import bitgrade.harness.packs.Packs;
import bitgrade.harness.result.StudentResult;
import bitgrade.harness.sandbox.SandboxMode;
import bitgrade.harness.sandbox.WorkerUser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What run_autograder starts. If it throws, the script's results file stays, which says that nothing was graded. */
public final class GradescopeMain {
    private GradescopeMain() {}

    /** Takes Gradescope's folder and the language. */
    public static void main(String[] arguments) {
        Path root = Path.of(arguments[0]);
        Locale language = Locale.forLanguageTag(arguments[1]);
        Catalogue catalogue = Packs.load(
                Stream.iterate(1, number -> number + 1)
                        .map(number -> root.resolve("source")
                                .resolve(GradescopeBundle.OWN)
                                .resolve(number + ".jar"))
                        .takeWhile(Files::exists)
                        .toList(),
                List.of());
        Assignment assignment = Assignments.find(
                root.resolve("source").resolve(GradescopeBundle.ASSIGNMENT).toString(), catalogue);
        Grader.Settings settings =
                new Grader.Settings(SandboxMode.AUTO, 1, language, notice -> {}, true, WorkerUser.UNPRIVILEGED);
        StudentResult result;
        try (Grader grader = new Grader(catalogue, assignment, settings)) {
            result = grader.gradeLast(Handin.at(root.resolve("submission")).read(language));
        }
        Path results = root.resolve("results");
        AtomicFile.write(
                results.resolve("results.json"),
                Contents.of(new GradescopeResults(language).of(result, assignment)),
                results);
    }
}
