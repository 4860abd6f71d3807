package bitgrade.harness.packaging.kit;

import bitgrade.harness.engine.KitParts;
import bitgrade.harness.grading.Grader;
import bitgrade.harness.grading.folder.CodeLocations;
import bitgrade.harness.support.classfile.ClassFiles;
import bitgrade.harness.support.files.PropertiesFile;
import bitgrade.harness.support.text.Messages;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Makes {@code bitgrade-check.jar} out of the grader's own jar. */
public final class CheckerJar {
    public static final String NAME = "bitgrade-check.jar";

    /** Of our own packages a checker gets these alone, so that no pack comes along by accident. */
    private static final List<String> HARNESS =
            List.of("bitgrade/harness/", "bitgrade/worker/", "bitgrade/authoring/", "bitgrade/templates/");

    /** What only grading a class needs, though a shared class may mention it, and the files that are written anew. */
    private static final Pattern LEFT_OUT = Pattern.compile(
            "(org/eclipse/jgit/|freemarker/ext/(jsp|servlet|ant)/|org/yaml/|org/pitest/|com/googlecode/|META-INF/services/bitgrade\\.|META-INF/MANIFEST\\.MF).*");

    /** A suite's engine adds those of these that it needs. */
    private static final Pattern FOR_SUITES = Pattern.compile(
            "(junit/|org/junit/(?!platform/|jupiter/(api|engine)/)|org/hamcrest/|org/assertj/|net/bytebuddy/).*");

    /** What a pack's checks, a build tool or a library may load by a name that no class of ours mentions. */
    private static final List<String> WHOLE =
            List.of("bitgrade/worker/", "bitgrade/authoring/", "org/junit/", "org/opentest4j/", "freemarker/log/");

    private static final int MAJOR_VERSION_AT = 6;

    private static final LocalDateTime NO_DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

    private CheckerJar() {}

    /**
     * The checker's bytes, which are the same whatever the assignment's own seed and policy.
     *
     * @param entries what {@code java -jar} starts, and then any other class that is started by name
     */
    public static byte[] make(List<Class<?>> entries, KitManifest manifest, KitParts parts) {
        Path grader = CodeLocations.ofHarness();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile own = ZipFile.builder().setPath(grader).get();
                ZipArchiveOutputStream jar = new ZipArchiveOutputStream(bytes)) {
            jar.setLevel(Deflater.BEST_COMPRESSION);
            add(jar, "META-INF/MANIFEST.MF", jarManifest());
            Map<String, byte[]> harness = needed(own, entries);
            for (Map.Entry<String, byte[]> file : harness.entrySet()) {
                add(jar, file.getKey(), withoutDebugging(file.getKey(), file.getValue()));
            }
            Map<String, byte[]> files = new TreeMap<>(parts.checkerFiles(harness::containsKey));
            files.put(KitManifest.PATH, manifest.bytes());
            addGate(entries.get(0), manifest, files);

            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                add(
                        jar,
                        file.getKey(),
                        FOR_SUITES.matcher(file.getKey()).matches()
                                ? withoutDebugging(file.getKey(), file.getValue())
                                : file.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot make the checker from " + grader, e);
        }
        return bytes.toByteArray();
    }

    private static Map<String, byte[]> needed(ZipFile grader, List<Class<?>> entries) throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        for (ZipArchiveEntry entry : Collections.list(grader.getEntriesInPhysicalOrder())) {
            if (!entry.isDirectory() && isHarness(entry.getName())) {
                try (InputStream in = grader.getInputStream(entry)) {
                    files.put(entry.getName(), in.readAllBytes());
                }
            }
        }
        List<String> roots = Stream.concat(entries.stream(), Stream.of(Checker.class))
                .map(CheckerJar::pathOf)
                .toList();
        Set<String> reached = ReachableFiles.among(
                files,
                path -> path.endsWith(".class")
                        && (roots.contains(path) || WHOLE.stream().anyMatch(path::startsWith)));
        reached.remove(pathOf(JavaVersionGate.class));
        files.keySet().retainAll(reached);
        return files;
    }

    /** Line numbers and names of variables are a quarter of a class's size. The harness keeps its lines, for reports of faults. */
    private static byte[] withoutDebugging(String path, byte[] file) {
        boolean ofHarness = path.startsWith("bitgrade/harness/");
        if ((path.startsWith("bitgrade/") && !ofHarness) || !path.endsWith(".class")) {
            return file;
        }
        ClassNode node = new ClassNode();
        new ClassReader(file).accept(node, ofHarness ? 0 : ClassReader.SKIP_DEBUG);
        for (MethodNode method : node.methods) {
            method.localVariables = null;
            method.visibleLocalVariableAnnotations = null;
        }
        ClassWriter writer = new ClassWriter(0);
        node.accept(writer);
        return writer.toByteArray();
    }

    private static void addGate(Class<?> main, KitManifest manifest, Map<String, byte[]> files) {
        int release = manifest.assignment().rules().release();
        Properties settings = new Properties();
        settings.put("main", main.getName());
        settings.put("java", String.valueOf(release));
        settings.put(
                "tooOld", Messages.of(CheckerJar.class, manifest.language()).get("tooOld", release));
        files.put(JavaVersionGate.SETTINGS, PropertiesFile.bytes(settings));
        byte[] gate = ClassFiles.of(JavaVersionGate.class);
        ByteBuffer.wrap(gate).putShort(MAJOR_VERSION_AT, (short) Opcodes.V1_8);
        files.put(pathOf(JavaVersionGate.class), gate);
    }

    private static String pathOf(Class<?> type) {
        return type.getName().replace('.', '/') + ".class";
    }

    private static boolean isHarness(String path) {
        return path.startsWith("bitgrade/")
                ? HARNESS.stream().anyMatch(path::startsWith)
                : !LEFT_OUT.matcher(path).matches() && !FOR_SUITES.matcher(path).matches();
    }

    private static byte[] jarManifest() {
        return ("Manifest-Version: 1.0\nMain-Class: " + JavaVersionGate.class.getName()
                        + "\nMulti-Release: true\nImplementation-Version: " + Grader.version() + "\n\n")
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
