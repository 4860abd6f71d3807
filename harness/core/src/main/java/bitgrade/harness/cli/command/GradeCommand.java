package bitgrade.harness.cli.command;

import bitgrade.harness.cli.arguments.Command;
import bitgrade.harness.cli.arguments.CommandArguments;
import bitgrade.harness.cli.arguments.ExitCode;
import bitgrade.harness.cli.arguments.Flag;
import bitgrade.harness.engine.Engine;
import bitgrade.harness.grading.Grader;
import bitgrade.harness.grading.GraderSettings;
import bitgrade.harness.grading.batch.ClassGrading;
import bitgrade.harness.model.assignment.Assignment;
import bitgrade.harness.output.terminal.Terminal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Grades a class. */
public final class GradeCommand implements Command {
    @Override
    public Usage usage() {
        return new Usage(
                "grade",
                List.of("CLASS"),
                "grade a folder or zip that has one entry for each student",
                List.of(
                        Flag.ASSIGNMENT,
                        Flag.PACK,
                        Flag.SUITE,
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
    public ExitCode run(CommandArguments arguments, Terminal terminal) {
        Engine engine = arguments.engine();
        List<String> cautions = new ArrayList<>();
        Assignment assignment = arguments.verified(engine, terminal, cautions::add);
        GraderSettings settings = arguments.settings(terminal);
        ClassGrading.Students students = new ClassGrading.Students(
                Path.of(arguments.operands().get(0)),
                arguments.before(),
                arguments.shard(),
                arguments.inputFiles(),
                arguments.jobs());
        return ExitCode.of(new ClassGrading(
                        arguments.output(), new TerminalClassListener(terminal, arguments.language()))
                .grade(
                        students,
                        assignment,
                        cautions,
                        arguments.language(),
                        jobs -> new Grader(engine, assignment, settings.withJobs(jobs)).warmedUp()));
    }
}
