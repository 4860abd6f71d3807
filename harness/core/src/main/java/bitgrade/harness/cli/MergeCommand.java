package bitgrade.harness.cli;

import bitgrade.harness.export.ResultFiles;
import bitgrade.harness.run.Merge;
import bitgrade.harness.run.OutputFolder;
import bitgrade.harness.run.Shard;
import bitgrade.harness.run.Tally;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Puts the shards of a class together. */
final class MergeCommand implements Command {
    @Override
    public Usage usage() {
        return new Usage(
                "merge",
                List.of("DIR..."),
                "put together the output folders of grade --shard",
                List.of(Flag.OUT, Flag.TEMPLATES, Flag.ROSTER, Flag.ROSTER_COLUMN, Flag.PACK),
                Map.of(Flag.PACK, "allowed, and not read: the shards hold all that a merge needs"));
    }

    @Override
    public Exit run(Call call, Terminal terminal) {
        HandBack handBack = new HandBack(call, terminal);
        Merge merge = Merge.of(call.operands().stream().map(Path::of).toList());
        ResultFiles files = new ResultFiles(merge.language(), call.templates());
        try (OutputFolder out = OutputFolder.open(call.out(), Shard.WHOLE, terminal::warn)) {
            out.noteTemplatesOf(files);
            ClassOutputs outputs = new ClassOutputs(out, merge.language(), files, terminal);
            Tally tally = new Tally(merge.into(out, call.has(Flag.TEMPLATES) ? files : null), merge.ungraded());
            merge.warnings().forEach(terminal::warn);
            outputs.write(tally);
            handBack.write(out, tally.results().students());
            return Exit.of(tally);
        }
    }
}
