package bitgrade.harness.cli;

import bitgrade.harness.assignment.Assignment;
import bitgrade.harness.audit.Auditor;
import bitgrade.harness.audit.Findings;
import bitgrade.harness.catalogue.Catalogue;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import me.tongfei.progressbar.ProgressBar;

/** Tells how far the checks of an assignment can be trusted. */
final class AuditCommand implements Command {
    @Override
    public Usage usage() {
        return new Usage(
                "audit",
                List.of(),
                "grade small changes to each reference, and list those that no check catches",
                List.of(Flag.ASSIGNMENT, Flag.PACK, Flag.ONLY, Flag.SEED, Flag.JOBS),
                Map.of(
                        Flag.ASSIGNMENT,
                        "a built-in assignment or a JSON file (default: every exercise)",
                        Flag.JOBS,
                        "exercises audited at once (default: one for each core)"));
    }

    @Override
    public Exit run(Call call, Terminal terminal) {
        Catalogue catalogue = call.catalogue();
        Assignment assignment = call.assignmentOrAll(catalogue);
        ExecutorService threads = Executors.newFixedThreadPool(call.jobs());
        List<Findings> all;
        try (Auditor auditor = new Auditor(catalogue, assignment.seed())) {
            List<Auditor.Subject> subjects =
                    assignment.tasks().stream().map(auditor::subject).toList();
            int mutants = subjects.stream()
                    .mapToInt(subject -> subject.mutants().size())
                    .sum();
            terminal.say("Auditing " + mutants + " mutants, and each reference under " + Auditor.SEEDS + " seeds.");
            try (ProgressBar bar = Progress.start(terminal, mutants)) {
                List<CompletableFuture<Findings>> pending = subjects.stream()
                        .map(subject -> CompletableFuture.supplyAsync(() -> auditor.audit(subject, bar::step), threads))
                        .toList();
                all = pending.stream().map(CompletableFuture::join).toList();
            }
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            threads.shutdownNow();
        }
        new AuditTable(terminal).print(all);
        return all.stream().allMatch(Findings::isClean) ? Exit.OK : Exit.POINTS_LOST;
    }
}
