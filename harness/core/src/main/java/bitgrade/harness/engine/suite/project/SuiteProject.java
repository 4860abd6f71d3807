package bitgrade.harness.engine.suite.project;

import bitgrade.harness.compile.selection.PathConventions;
import bitgrade.harness.intake.source.SourceText;
import bitgrade.harness.support.files.TextDecoder;
import bitgrade.harness.support.files.ZipBytes;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The files of a project that play a part in grading.
 *
 * @param sources by path
 * @param jars those of {@code lib}, by path
 * @param notes statements and reasons for survivors, by path
 */
public record SuiteProject(
        String name,
        SortedMap<String, String> sources,
        SortedMap<String, byte[]> jars,
        SortedMap<String, byte[]> data,
        SortedMap<String, String> notes) {
    private static final Pattern JAR = Pattern.compile("(.*/)?libs?/.*\\.jar");
    private static final Pattern NOTE = Pattern.compile("(.*/)?(statement\\.md|survivors\\.txt)");

    /** The folders that are foreign, such as the submissions, are no part of it even if they lie in it. */
    public static SuiteProject read(Path place, List<Path> foreign) {
        String name = Objects.toString(place.toAbsolutePath().normalize().getFileName(), "suite")
                .replaceFirst("(?i)(?<=.)\\.zip$", "");
        return ProjectFiles.open(place, foreign, files -> {
            SuiteProject project =
                    new SuiteProject(name, new TreeMap<>(), new TreeMap<>(), new TreeMap<>(), new TreeMap<>());
            files.forEach((path, content) -> {
                if (path.endsWith(".java") && !PathConventions.isDescriptor(path) && !DataFiles.isResource(path)) {
                    project.sources.put(path, SourceText.of(content.get()));
                } else if (JAR.matcher(path).matches()) {
                    project.jars.put(path, content.get());
                } else if (NOTE.matcher(path).matches()) {
                    project.notes.put(path, TextDecoder.decode(content.get()));
                }
            });
            project.data.putAll(DataFiles.among(files, project.sources.values()));
            return project;
        });
    }

    /** The text of a file of this name anywhere in the project, or else an empty one. */
    public String note(String fileName) {
        return notes.entrySet().stream()
                .filter(note -> ("/" + note.getKey()).endsWith("/" + fileName))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("");
    }

    /** A zip that loads as this project does. */
    public byte[] zip() {
        Map<String, byte[]> files = new TreeMap<>();
        Stream.of(sources, notes)
                .forEach(texts -> texts.forEach(
                        (path, text) -> files.put("suite/" + path, text.getBytes(StandardCharsets.UTF_8))));
        Stream.of(jars, data).forEach(others -> others.forEach((path, bytes) -> files.put("suite/" + path, bytes)));
        return ZipBytes.of(files);
    }
}
