package bitgrade.harness.output.terminal;

import bitgrade.harness.model.audit.AuditFindings;
import bitgrade.harness.model.audit.AuditFindings.MutantResult;
import bitgrade.harness.model.audit.AuditFindings.Verdict;
import java.util.List;
import java.util.function.Predicate;

/** Prints an audit: a row for each exercise, and under it each survivor. */
public final class AuditTable {
    private static final String ROW = "%-18s %7s %7s %9s %10s %14s %5s";
    private static final List<Predicate<MutantResult>> COLUMNS = List.of(
            mutant -> true,
            MutantResult::caught,
            MutantResult::explained,
            MutantResult::caughtByKit,
            MutantResult::leftForFinal,
            MutantResult::isHole);

    private final Terminal terminal;

    public AuditTable(Terminal terminal) {
        this.terminal = terminal;
    }

    public void print(List<AuditFindings> all) {
        terminal.say(
                Terminal.Style.STRONG,
                ROW.formatted("Exercise", "Mutants", "Caught", "Explained", "Kit caught", "Left for final", "Holes"));
        for (AuditFindings findings : all) {
            terminal.say(
                    findings.isClean() ? Terminal.Style.GOOD : Terminal.Style.BAD,
                    row(findings.exercise(), List.of(findings)));
            findings.referenceFaults().forEach(fault -> terminal.say("    The reference fails: " + fault));
            findings.mutants().stream()
                    .filter(mutant -> mutant.isHole() || mutant.explained())
                    .forEach(this::survivor);
            findings.stale().forEach(name -> terminal.say("    Listed as a survivor, but is none: " + name));
        }
        terminal.say(Terminal.Style.STRONG, row("Total", all));
        if (all.stream().anyMatch(findings -> findings.count(MutantResult::isHole) > 0)) {
            terminal.say(
                    "For each hole, add a case that catches the mutant. If its answers are right, add its name, a colon and"
                            + " the reason to survivors.txt beside the checks.");
        }
    }

    private void survivor(MutantResult mutant) {
        String where = mutant.caught()
                ? "the kit"
                : mutant.kit() == Verdict.FAILED ? "grading, but not the kit" : "every check";
        terminal.say("    %s, %s (%s): %s"
                .formatted(
                        mutant.place(),
                        mutant.name(),
                        mutant.change(),
                        mutant.isHole() ? "SURVIVES " + where : mutant.reason()));
    }

    private static String row(String name, List<AuditFindings> all) {
        Object[] cells = new Object[1 + COLUMNS.size()];
        cells[0] = name;
        for (int i = 0; i < COLUMNS.size(); i++) {
            Predicate<MutantResult> column = COLUMNS.get(i);
            cells[i + 1] =
                    all.stream().mapToLong(findings -> findings.count(column)).sum();
        }
        return ROW.formatted(cells);
    }
}
