package bitgrade.harness.cli;

import bitgrade.harness.assignment.Assignment;
import bitgrade.harness.bundle.Classroom50Bundle;
import bitgrade.harness.bundle.GradescopeBundle;
import bitgrade.harness.catalogue.Catalogue;
import bitgrade.harness.export.AtomicFile;
import bitgrade.harness.packs.Packs;
import bitgrade.harness.run.Code;
import bitgrade.harness.text.Nearest;
import bitgrade.harness.text.UserError;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Writes what a grading service needs. */
final class BundleCommand implements Command {
    private static final String GRADESCOPE = "gradescope";
    private static final String CLASSROOM50 = "classroom50";

    @Override
    public Usage usage() {
        return new Usage(
                "bundle",
                List.of(),
                "write an autograder for Gradescope or Classroom 50",
                List.of(Flag.FOR, Flag.OUT, Flag.ASSIGNMENT, Flag.PACK, Flag.ONLY, Flag.SEED, Flag.LANG),
                Map.of(
                        Flag.OUT,
                        "the folder to write into, or the name of Gradescope's .zip (default: ./" + Call.DEFAULT_OUT
                                + ")",
                        Flag.SEED,
                        "gradescope: the grading seed; classroom50: a practice seed, which students can read"));
    }

    @Override
    public Exit run(Call call, Terminal terminal) {
        String service = call.values().get(Flag.FOR);
        if (service == null) {
            throw new UserError("bundle needs a service. Add " + Flag.FOR + " " + GRADESCOPE + " or " + Flag.FOR + " "
                    + CLASSROOM50 + ".");
        }
        switch (service) {
            case GRADESCOPE -> gradescope(call, terminal);
            case CLASSROOM50 -> classroom50(call, terminal);
            default -> throw new UserError(Nearest.unknown("service", service, List.of(GRADESCOPE, CLASSROOM50)));
        }
        return Exit.OK;
    }

    private static void gradescope(Call call, Terminal terminal) {
        Catalogue catalogue = call.catalogue();
        Assignment assignment = call.assignment(catalogue);
        List<Path> jars = Code.of(catalogue);
        List<Path> packs = jars.subList(1, jars.size());
        Path zip = namesZip(call) ? call.out() : call.out().resolve("autograder.zip");
        write(zip, GradescopeBundle.zip(jars.get(0), packs, Packs.jars(catalogue), assignment, call.language()));
        if (assignment.policy().adjusts()) {
            terminal.warn("The assignment's deadline, extensions and adjustments are not in the bundle."
                    + " Set them in Gradescope, or run \"bitgrade grade\" on its export.");
        }
        terminal.say("Wrote " + zip + ". Upload it as the assignment's autograder."
                + " It holds the references and the seed, so keep it from students.");
    }

    private static void classroom50(Call call, Terminal terminal) {
        if (namesZip(call)) {
            throw new UserError("Classroom 50 takes a folder, not a zip. Give " + Flag.OUT + " a folder.");
        }
        Practice practice = Practice.of(call);
        Classroom50Bundle.files(practice.checker(), practice.assignment(), call.language())
                .forEach((name, bytes) -> write(call.out().resolve(name), bytes));
        terminal.say("Wrote the hook to " + call.out() + ". Commit its files under CLASSROOM/autograders/ASSIGNMENT/"
                + " in the classroom50 repository, and give the assignment the runtime {\"java\": \""
                + practice.assignment().rules().jdkToInstall() + "\"}.");
    }

    private static boolean namesZip(Call call) {
        return call.out().toString().toLowerCase(Locale.ROOT).endsWith(".zip");
    }

    private static void write(Path file, byte[] bytes) {
        AtomicFile.write(file, bytes, file.toAbsolutePath().resolveSibling(""));
    }
}
