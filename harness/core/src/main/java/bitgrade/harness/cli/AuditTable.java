package bitgrade.harness.cli;

import bitgrade.harness.audit.Findings;
import bitgrade.harness.audit.Findings.Fate;
import bitgrade.harness.judge.Judge.Verdict;
import java.util.List;
import java.util.function.Predicate;

/** Prints an audit: a row for each exercise, and under it each survivor. */
final class AuditTable {
    private static final String ROW = "%-18s %7s %7s %9s %10s %14s %5s";
    private static final List<Predicate<Fate>> COLUMNS =
            List.of(fate -> true, Fate::caught, Fate::explained, Fate::caughtByKit, Fate::leftForFinal, Fate::isHole);

    private final Terminal terminal;

    AuditTable(Terminal terminal) {
        this.terminal = terminal;
    }

    void print(List<Findings> all) {
        terminal.say(
                Terminal.Style.STRONG,
                ROW.formatted("Exercise", "Mutants", "Caught", "Explained", "Kit caught", "Left for final", "Holes"));
        for (Findings findings : all) {
            terminal.say(
                    findings.isClean() ? Terminal.Style.GOOD : Terminal.Style.BAD,
                    row(findings.exercise(), List.of(findings)));
            findings.referenceFaults().forEach(fault -> terminal.say("    The reference fails: " + fault));
            findings.fates().stream()
                    .filter(fate -> fate.isHole() || fate.explained())
                    .forEach(this::survivor);
            findings.stale().forEach(name -> terminal.say("    Listed as a survivor, but is none: " + name));
        }
        terminal.say(Terminal.Style.STRONG, row("Total", all));
        if (all.stream().anyMatch(findings -> findings.count(Fate::isHole) > 0)) {
            terminal.say(
                    "For each hole, add a case that catches the mutant. If its answers are right, add its name, a colon and"
                            + " the reason to survivors.txt beside the checks.");
        }
    }

    private void survivor(Fate fate) {
        String where =
                fate.caught() ? "the kit" : fate.kit() == Verdict.FAILED ? "grading, but not the kit" : "every check";
        terminal.say("    %s, %s (%s): %s"
                .formatted(
                        fate.place(), fate.name(), fate.change(), fate.isHole() ? "SURVIVES " + where : fate.reason()));
    }

    private static String row(String name, List<Findings> all) {
        Object[] cells = new Object[1 + COLUMNS.size()];
        cells[0] = name;
        for (int i = 0; i < COLUMNS.size(); i++) {
            Predicate<Fate> column = COLUMNS.get(i);
            cells[i + 1] =
                    all.stream().mapToLong(findings -> findings.count(column)).sum();
        }
        return ROW.formatted(cells);
    }
}
