package bitgrade.harness.kit;

import bitgrade.harness.assignment.Assignment;
import bitgrade.harness.assignment.Assignment.Task;
import bitgrade.harness.catalogue.Catalogue;
import bitgrade.harness.grader.DeepStacks;
import bitgrade.harness.grader.Grader;
import bitgrade.harness.instrument.Instrumenter;
import bitgrade.harness.judge.Recorder;
import bitgrade.harness.recording.Recording;
import bitgrade.harness.recording.RecordingFormat;
import bitgrade.harness.text.UserError;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Makes {@code bitgrade-check.jar} out of the grader's own jar. */
public final class CheckerJar {
    public static final String NAME = "bitgrade-check.jar";

    /** Any seed will do that is not the default for grading. */
    public static final long DEFAULT_PRACTICE_SEED = 0x5EED;

    /** Of our own packages a checker gets these alone, so that no pack comes along by accident. */
    private static final List<String> HARNESS =
            List.of("bitgrade/harness/", "bitgrade/worker/", "bitgrade/authoring/", "bitgrade/templates/");

    /** What only grading a class needs, and the files that are written anew. */
    private static final List<String> LEFT_OUT = List.of(
            "org/eclipse/jgit/",
            "org/yaml/",
            "org/pitest/",
            "com/googlecode/",
            "META-INF/services/bitgrade.",
            "META-INF/MANIFEST.MF");

    private static final LocalDateTime NO_DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

    private CheckerJar() {}

    /**
     * The checker's bytes, which are the same whatever the assignment's own seed and policy.
     *
     * @param grader the running jar
     * @param mainClass what {@code java -jar} starts
     */
    public static byte[] make(
            Path grader,
            String mainClass,
            Catalogue catalogue,
            Assignment assignment,
            long practiceSeed,
            Locale language) {
        if (practiceSeed == assignment.seed()) {
            throw new UserError(
                    "The practice seed is the assignment's own, so students would see the final cases. Give the kit another --seed.");
        }
        KitManifest manifest =
                new KitManifest(new Assignment(assignment.name(), practiceSeed, assignment.tasks()), language);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile own = ZipFile.builder().setPath(grader).get();
                ZipArchiveOutputStream jar = new ZipArchiveOutputStream(bytes)) {
            add(jar, "META-INF/MANIFEST.MF", jarManifest(mainClass));
            List<ZipArchiveEntry> harness = Collections.list(own.getEntriesInPhysicalOrder()).stream()
                    .filter(entry -> !entry.isDirectory() && isHarness(entry.getName()))
                    .toList();
            for (ZipArchiveEntry entry : harness) {
                jar.addRawArchiveEntry(entry, own.getRawInputStream(entry));
            }
            Set<String> copied = harness.stream().map(ZipArchiveEntry::getName).collect(Collectors.toSet());
            Map<String, byte[]> files = PackFiles.of(assignment.tasks(), catalogue.exercises(), copied::contains);
            files.put(KitPack.MANIFEST, text(manifest));
            record(manifest.assignment(), catalogue, files);
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                add(jar, file.getKey(), file.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot make the checker from " + grader, e);
        }
        return bytes.toByteArray();
    }

    private static boolean isHarness(String path) {
        return path.startsWith("bitgrade/")
                ? HARNESS.stream().anyMatch(path::startsWith)
                : LEFT_OUT.stream().noneMatch(path::startsWith);
    }

    private static void record(Assignment practice, Catalogue catalogue, Map<String, byte[]> files) {
        Instrumenter instrumenter = new Instrumenter(catalogue.apiClasses(), Set.of());
        for (Task task : practice.tasks()) {
            Recording recording = DeepStacks.call(() -> Recorder.record(task, practice.seed(), instrumenter));
            files.put(KitPack.scriptsOf(task.exercise().id()), RecordingFormat.writeScripts(recording.scripts()));
            files.put(
                    KitPack.detailsOf(task.exercise().id()),
                    RecordingFormat.writeDetails(recording.details().get()));
        }
    }

    /** Without the date that {@link java.util.Properties} puts in a comment. */
    private static byte[] text(KitManifest manifest) throws IOException {
        ByteArrayOutputStream stored = new ByteArrayOutputStream();
        manifest.toProperties().store(stored, null);
        return stored.toString(StandardCharsets.ISO_8859_1)
                .lines()
                .filter(line -> !line.startsWith("#"))
                .sorted()
                .collect(Collectors.joining("\n", "", "\n"))
                .getBytes(StandardCharsets.ISO_8859_1);
    }

    private static byte[] jarManifest(String mainClass) {
        return ("Manifest-Version: 1.0\nMain-Class: " + mainClass + "\nMulti-Release: true\nImplementation-Version: "
                        + Grader.version() + "\n\n")
                .getBytes(StandardCharsets.UTF_8);
    }

    private static void add(ZipArchiveOutputStream jar, String path, byte[] content) throws IOException {
        ZipArchiveEntry entry = new ZipArchiveEntry(path);
        entry.setTime(NO_DATE.atZone(ZoneId.systemDefault()).toInstant().toEpochMilli());
        jar.putArchiveEntry(entry);
        jar.write(content);
        jar.closeArchiveEntry();
    }
}
