package bitgrade.harness.cli;

import bitgrade.harness.assignment.Assignment;
import bitgrade.harness.catalogue.Catalogue;
import bitgrade.harness.export.AtomicFile;
import bitgrade.harness.grader.Grader;
import bitgrade.harness.intake.Cohort;
import bitgrade.harness.text.UserError;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Grades a class. */
final class GradeCommand implements Command {
    @Override
    public Usage usage() {
        return new Usage(
                "grade",
                List.of("CLASS"),
                "grade a folder or zip that has one entry for each student",
                List.of(Flag.ASSIGNMENT, Flag.ONLY, Flag.SEED, Flag.OUT, Flag.SANDBOX, Flag.JOBS));
    }

    @Override
    public Exit run(Call call, Terminal terminal) {
        Catalogue catalogue = Catalogue.installed();
        Assignment assignment = call.assignment(catalogue);
        Path path = Path.of(call.operands().get(0));
        try (Cohort cohort = Cohort.open(path, ownFiles(call), null)) {
            if (cohort.handins().isEmpty()) {
                throw new UserError(path + " holds no submission. Put in it a folder, zip or jar for each student.");
            }
            int jobs = Math.min(call.jobs(), cohort.handins().size());
            Grader.Settings settings = new Grader.Settings(call.sandbox(), jobs, call.language(), terminal::warn);
            AtomicFile.createFolder(call.out());
            try (Grader grader = new Grader(catalogue, assignment, settings)) {
                return new ClassRun(grader::grade, call.out(), call.language(), terminal).run(cohort.handins(), jobs);
            }
        }
    }

    /** What a run reads or writes beside the submissions, and which may lie among them. */
    private static List<Path> ownFiles(Call call) {
        Path out = call.out();
        List<Path> written =
                List.of(out, out.resolve("students"), out.resolve("index.html"), out.resolve("grades.csv"));
        Path file = Path.of(call.assignmentName());
        return Files.isRegularFile(file)
                ? Stream.concat(written.stream(), Stream.of(file)).toList()
                : written;
    }
}
