package bitgrade.harness.cli;

import bitgrade.harness.assignment.Assignment;
import bitgrade.harness.ci.CiFiles;
import bitgrade.harness.compile.javac.JavacPool;
import bitgrade.harness.kit.CheckerJar;
import bitgrade.harness.starter.KitFolder;
import bitgrade.harness.starter.Starter;
import bitgrade.harness.text.UserError;
import java.nio.charset.StandardCharsets;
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
                List.of(Flag.OUT, Flag.ASSIGNMENT, Flag.PACK, Flag.ONLY, Flag.SEED, Flag.LANG),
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
        // Stubs get their Javadoc through javac.
        JavacPool.requireCompiler();
        Practice given = Practice.of(call);
        Locale language = call.language();
        KitFolder folder = new KitFolder(call.out());
        folder.requireReplaceable();

        Assignment practice = given.assignment();
        Map<String, byte[]> files = new TreeMap<>();
        files.put(CheckerJar.NAME, given.checker());
        for (Map<String, String> texts : List.of(Starter.of(practice, language), CiFiles.of(practice, language))) {
            texts.forEach((path, text) -> files.put(path, text.getBytes(StandardCharsets.UTF_8)));
        }
        folder.write(files);
        terminal.say("Wrote the kit to " + call.out() + ". Students need a JDK "
                + practice.rules().release() + " or later, and start with its README.md.");
        return Exit.OK;
    }
}
