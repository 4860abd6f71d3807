package bitgrade.harness.cli.command;

import bitgrade.harness.cli.arguments.Command;
import bitgrade.harness.cli.arguments.CommandArguments;
import bitgrade.harness.cli.arguments.ExitCode;
import bitgrade.harness.cli.arguments.Flag;
import bitgrade.harness.engine.Engine;
import bitgrade.harness.grading.audit.Auditor;
import bitgrade.harness.model.audit.AuditFindings;
import bitgrade.harness.output.terminal.AuditTable;
import bitgrade.harness.output.terminal.ProgressDisplay;
import bitgrade.harness.output.terminal.Terminal;
import java.util.List;
import java.util.Map;
import me.tongfei.progressbar.ProgressBar;

/** Tells how far the checks of an assignment can be trusted. */
public final class AuditCommand implements Command {
    @Override
    public Usage usage() {
        return new Usage(
                "audit",
                List.of(),
                "grade small changes to each reference, and list those that no check catches",
                List.of(Flag.ASSIGNMENT, Flag.PACK, Flag.SUITE, Flag.ONLY, Flag.SEED, Flag.JOBS),
                Map.of(
                        Flag.ASSIGNMENT,
                        "a built-in assignment or a JSON file (default: every exercise)",
                        Flag.JOBS,
                        "exercises audited at once (default: one for each core)"));
    }

    @Override
    public ExitCode run(CommandArguments arguments, Terminal terminal) {
        Engine engine = arguments.engine();
        List<AuditFindings> all;
        try (Auditor auditor = new Auditor(engine, arguments.assignmentOrAll(engine, terminal))) {
            terminal.say("Auditing " + auditor.mutants() + " mutants, and each reference under " + Auditor.SEEDS
                    + " seeds.");
            try (ProgressBar bar = ProgressDisplay.start(terminal, auditor.mutants())) {
                all = auditor.run(arguments.jobs(), bar::step);
            }
        }
        new AuditTable(terminal).print(all);
        return all.stream().allMatch(AuditFindings::isClean) ? ExitCode.OK : ExitCode.POINTS_LOST;
    }
}
