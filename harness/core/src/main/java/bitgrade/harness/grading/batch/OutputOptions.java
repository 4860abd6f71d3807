package bitgrade.harness.grading.batch;

import bitgrade.harness.output.export.ResultFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a class's results go, and in which form.
 *
 * @param templates a folder of templates that override the built-in ones
 * @param roster a Moodle worksheet or a Canvas gradebook to fill in
 * @param rosterColumn the Canvas column to fill, in place of the one that is named as the assignment
 */
public record OutputOptions(
        Path folder,
        @Nullable Path templates,
        @Nullable Path roster,
        @Nullable String rosterColumn) {
    /** What a run reads or writes beside the submissions, and which may lie among them. */
    List<Path> ownFiles() {
        Stream<Path> written = Stream.of(List.of("students", "sources"), ResultFiles.OF_A_CLASS, PlatformUploads.FILES)
                .flatMap(List::stream)
                .map(folder::resolve);
        return Stream.concat(Stream.of(folder, templates, roster).filter(Objects::nonNull), written)
                .toList();
    }
}
