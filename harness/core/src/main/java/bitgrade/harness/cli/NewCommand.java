package bitgrade.harness.cli;

import bitgrade.harness.packs.SamplePack;
import java.nio.file.Path;
import java.util.List;

/** Writes a pack to start from. */
final class NewCommand implements Command {
    @Override
    public Usage usage() {
        return new Usage("new", List.of("DIR"), "write a small pack to start your own exercises from", List.of());
    }

    @Override
    public Exit run(Call call, Terminal terminal) {
        Path folder = Path.of(call.operands().get(0));
        Path reference = SamplePack.write(folder);
        terminal.say("Wrote a pack to " + folder + ". Next, grade its reference as if a student had handed it in:");
        terminal.say("  " + call.edition().invocation() + " check " + quoted(reference) + " " + Flag.PACK + " "
                + quoted(folder));
        return Exit.OK;
    }

    /** As one word of a POSIX shell. */
    private static String quoted(Path path) {
        String text = path.toString();
        return text.matches("[\\w./:-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
    }
}
