package bitgrade.harness.cli;

import bitgrade.harness.assignment.Assignment;
import bitgrade.harness.catalogue.Catalogue;
import bitgrade.harness.export.ResultFiles;
import bitgrade.harness.grader.Grader;
import bitgrade.harness.intake.Cohort;
import bitgrade.harness.intake.HiddenWork;
import bitgrade.harness.packs.Packs;
import bitgrade.harness.run.Basis;
import bitgrade.harness.run.Code;
import bitgrade.harness.run.Manifest;
import bitgrade.harness.run.Marking;
import bitgrade.harness.run.OutputFolder;
import bitgrade.harness.run.Register;
import bitgrade.harness.run.Shard;
import bitgrade.harness.run.Tally;
import bitgrade.harness.text.PlainFiles;
import bitgrade.harness.text.UserError;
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
                List.of(
                        Flag.ASSIGNMENT,
                        Flag.PACK,
                        Flag.ONLY,
                        Flag.SEED,
                        Flag.LANG,
                        Flag.OUT,
                        Flag.TEMPLATES,
                        Flag.SANDBOX,
                        Flag.ROSTER,
                        Flag.ROSTER_COLUMN,
                        Flag.SHARD,
                        Flag.BEFORE,
                        Flag.JOBS));
    }

    @Override
    public Exit run(Call call, Terminal terminal) {
        Catalogue catalogue = call.catalogue();
        Assignment assignment = call.assignment(catalogue);
        Shard shard = call.shard();
        HandBack handBack = new HandBack(call, terminal);
        ResultFiles files = new ResultFiles(call.language(), call.templates());
        Path path = Path.of(call.operands().get(0));
        if (!OutputFolder.wasUsed(call.out())) {
            HiddenWork.refuseInClass(path, call.out());
        }
        try (Cohort cohort = Cohort.open(path, ownFiles(call), call.before())) {
            if (cohort.handins().isEmpty()) {
                throw new UserError(path + " holds no submission. Put in it a folder, zip or jar for each student.");
            }
            cohort.notices().forEach(terminal::warn);
            int jobs =
                    Math.max(1, Math.min(call.jobs(), shard.of(cohort.handins()).size()));
            Grader.Settings settings = new Grader.Settings(call.sandbox(), jobs, call.language(), terminal::warn);
            try (OutputFolder out = OutputFolder.open(call.out(), shard, terminal::warn);
                    Grader grader = new Grader(catalogue, assignment, settings)) {
                ClassOutputs outputs = new ClassOutputs(out, call.language(), files, terminal);
                handBack.check(out, assignment.name());
                Basis basis = Basis.of(assignment, call.language(), grader.environment(), Code.of(catalogue))
                        .withPacks(Packs.jars(catalogue));
                Register register = new Register(cohort.handins(), assignment, handBack::complete, call.language());
                register.warnings().forEach(terminal::warn);
                Manifest manifest = Manifest.begun(shard, basis, cohort.handins(), register);
                manifest.write(out);
                Summary summary = new Summary(terminal, call.language());
                Tally tally = new ClassRun(
                                new Marking(basis, grader::grade, register, out, files), jobs, terminal, summary)
                        .run(shard.of(cohort.handins()));
                manifest.finish(tally.results()).write(out);
                if (shard.equals(Shard.WHOLE)) {
                    outputs.write(tally);
                    handBack.write(out, tally.results().students());
                } else {
                    summary.shard(shard, tally);
                }
                return Exit.of(tally);
            }
        }
    }

    /** What a run reads or writes beside the submissions, and which may lie among them. */
    private static List<Path> ownFiles(Call call) {
        Path out = call.out();
        List<Path> written = Stream.concat(
                        Stream.of(HandBack.ownFiles(call), Stream.ofNullable(call.templates()), call.packs().stream())
                                .flatMap(paths -> paths),
                        Stream.of(
                                out,
                                out.resolve("students"),
                                out.resolve("sources"),
                                out.resolve("index.html"),
                                out.resolve("grades.csv")))
                .toList();
        Path file = Path.of(call.assignmentName());
        return PlainFiles.isPlain(file)
                ? Stream.concat(written.stream(), Stream.of(file)).toList()
                : written;
    }
}
