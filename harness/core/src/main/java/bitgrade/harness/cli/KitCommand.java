package bitgrade.harness.cli;

import bitgrade.harness.assignment.Assignment;
import bitgrade.harness.catalogue.Catalogue;
import bitgrade.harness.ci.CiFiles;
import bitgrade.harness.kit.CheckerJar;
import bitgrade.harness.run.Code;
import bitgrade.harness.starter.KitFolder;
import bitgrade.harness.starter.Starter;
import bitgrade.harness.text.UserError;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** Writes the project that students start from. */
final class KitCommand implements Command {
    @Override
    public Usage usage() {
        return new Usage(
                "kit",
                List.of(),
                "write a starter project for students, with a checker that holds no solution",
                List.of(Flag.OUT, Flag.ASSIGNMENT, Flag.ONLY, Flag.SEED, Flag.LANG),
                Map.of(
                        Flag.OUT,
                        "the kit's folder: new, empty or an untouched kit (required)",
                        Flag.SEED,
                        "the practice seed, which students can read (default: " + CheckerJar.DEFAULT_PRACTICE_SEED
                                + ")"));
    }

    @Override
    public Exit run(Call call, Terminal terminal) {
        if (!call.has(Flag.OUT)) {
            throw new UserError("kit needs a folder to write into. Add " + Flag.OUT + " DIR.");
        }
        Catalogue catalogue = Catalogue.installed();
        Assignment assignment = withoutSeed(call).assignment(catalogue);
        long seed = call.has(Flag.SEED) ? call.assignment(catalogue).seed() : CheckerJar.DEFAULT_PRACTICE_SEED;
        Locale language = call.language();
        KitFolder folder = new KitFolder(call.out());
        folder.requireReplaceable();

        Assignment practice = new Assignment(assignment.name(), seed, assignment.tasks());
        Map<String, byte[]> files = new TreeMap<>();
        files.put(
                CheckerJar.NAME,
                CheckerJar.make(
                        Code.of(catalogue).get(0), CheckerMain.class.getName(), catalogue, assignment, seed, language));
        for (Map<String, String> texts : List.of(Starter.of(practice, language), CiFiles.of(practice, language))) {
            texts.forEach((path, text) -> files.put(path, text.getBytes(StandardCharsets.UTF_8)));
        }
        folder.write(files);
        terminal.say("Wrote the kit to " + call.out() + ". Students start with its README.md.");
        return Exit.OK;
    }

    /** Here the flag sets the practice seed, and leaves the assignment's own alone. */
    private static Call withoutSeed(Call call) {
        Map<Flag, String> values = new HashMap<>(call.values());
        values.remove(Flag.SEED);
        return new Call(call.edition(), call.operands(), values);
    }
}
