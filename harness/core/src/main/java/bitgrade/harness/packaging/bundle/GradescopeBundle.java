package bitgrade.harness.packaging.bundle;

import bitgrade.harness.engine.Engine;
import bitgrade.harness.grading.folder.CodeLocations;
import bitgrade.harness.model.assignment.Assignment;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apache.commons.compress.archivers.zip.UnixStat;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** The zip to upload to Gradescope. It holds the references and the seed. */
public final class GradescopeBundle {
    static final String ASSIGNMENT = "assignment.json";
    static final String OWN = "own";

    private static final int SCRIPT = Integer.parseInt("755", 8);
    private static final int SECRET = Integer.parseInt("600", 8);

    private GradescopeBundle() {}

    /** The zip's bytes. The jars of installed exercises go on the class path again, and the user's own packs and suites beside it. */
    public static byte[] zip(Engine engine, Assignment assignment, Locale language) {
        List<Path> jars = CodeLocations.of(engine);
        Path grader = jars.get(0);
        List<Path> packs = jars.subList(1, jars.size());
        List<byte[]> own = engine.provenance().packs();
        SeekableInMemoryByteChannel bytes = new SeekableInMemoryByteChannel();
        try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(bytes)) {
            for (String script : List.of("setup.sh", "run_autograder")) {
                add(zip, script, SCRIPT, ServiceFiles.script(script, assignment, language));
            }
            add(zip, ASSIGNMENT, SECRET, ServiceFiles.of(withoutPolicy(assignment)));
            add(zip, "not-graded.json", SECRET, ServiceFiles.of(new GradescopeResults(language).notGraded()));
            add(zip, "bitgrade.jar", SECRET, Files.readAllBytes(grader));
            for (int i = 0; i < packs.size(); i++) {
                add(zip, "packs/" + (i + 1) + ".jar", SECRET, Files.readAllBytes(packs.get(i)));
            }
            for (int i = 0; i < own.size(); i++) {
                add(zip, OWN + "/" + (i + 1) + ".jar", SECRET, own.get(i));
            }
            List<byte[]> suites = engine.provenance().suites();
            for (int i = 0; i < suites.size(); i++) {
                add(zip, OWN + "/" + (i + 1) + ".zip", SECRET, suites.get(i));
            }
            zip.finish();
            return Arrays.copyOf(bytes.array(), Math.toIntExact(bytes.size()));
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot make the bundle from " + grader, e);
        }
    }

    /** Gradescope keeps its own deadlines, and need not know who has an extension. */
    private static ObjectNode withoutPolicy(Assignment assignment) {
        ObjectNode file = ServiceFiles.object()
                .put("format", 1)
                .put("name", assignment.name())
                .put("seed", assignment.seed())
                .put("java", assignment.rules().release())
                .put("mustCompile", assignment.rules().mustCompile())
                .put("runDisabled", assignment.rules().runDisabled());
        ArrayNode exercises = file.putArray("exercises");
        for (Assignment.Task task : assignment.tasks()) {
            ObjectNode exercise =
                    exercises.addObject().put("id", task.exercise().id()).put("points", task.points());
            ArrayNode leaveOut = exercise.putArray("leaveOut");
            task.exercise().checks().stream()
                    .filter(check -> !task.checks().contains(check))
                    .forEach(check -> leaveOut.add(check.id()));
            ArrayNode holdBack = exercise.putArray("holdBack");
            task.heldBack().forEach(check -> holdBack.add(check.id()));
        }
        return file;
    }

    private static void add(ZipArchiveOutputStream zip, String name, int mode, byte[] content) throws IOException {
        ZipArchiveEntry entry = new ZipArchiveEntry(name);
        entry.setUnixMode(UnixStat.FILE_FLAG | mode);
        zip.putArchiveEntry(entry);
        zip.write(content);
        zip.closeArchiveEntry();
    }
}
