package bitgrade.harness.sandbox.walls;

import bitgrade.harness.support.classfile.ClassFiles;
import bitgrade.harness.support.files.ZipBytes;
import bitgrade.harness.support.text.Resources;
import bitgrade.worker.WorkerMain;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * A worker's whole class path, with none of the judge, the checks or the references.
 *
 * @param name the same for runtimes that hold the same files
 * @param libraries by their paths in a jar
 * @param dataBytes the room that its scratch folder needs beyond the usual
 */
public record WorkerRuntime(String name, Class<?> main, Supplier<Map<String, byte[]>> libraries, long dataBytes) {
    /** For exercises whose checks run in the judge. */
    public static final WorkerRuntime PLAIN = new WorkerRuntime("worker", WorkerMain.class, Map::of, 0);

    /** The worker's packages, by path. */
    private Map<String, byte[]> ownClasses() {
        String folder = WorkerMain.class.getPackageName().replace('.', '/') + "/";
        File place = ClassFiles.locationOf(WorkerMain.class).toFile();
        boolean forSuites = main != WorkerMain.class;
        Map<String, byte[]> files = new TreeMap<>();
        try {
            pathsIn(place).stream()
                    .filter(path -> path.startsWith(folder)
                            && path.endsWith(".class")
                            && (forSuites || !path.startsWith(folder + "suite/")))
                    .forEach(path -> files.put(path, Resources.bytes(path)));
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read " + place, e);
        }
        return files;
    }

    private static List<String> pathsIn(File place) throws IOException {
        if (place.isDirectory()) {
            try (Stream<Path> files = Files.walk(place.toPath())) {
                return files.map(file ->
                                place.toPath().relativize(file).toString().replace(File.separatorChar, '/'))
                        .toList();
            }
        }
        try (ZipFile jar = new ZipFile(place)) {
            return jar.stream().map(ZipEntry::getName).toList();
        }
    }

    Path writeJar(Path folder) {
        Path jar = folder.resolve(name + ".jar");
        Map<String, byte[]> files = new TreeMap<>(libraries.get());
        files.putAll(ownClasses());
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(jar)))) {
            zip.setLevel(Deflater.NO_COMPRESSION);
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setTimeLocal(ZipBytes.NO_DATE);
                zip.putNextEntry(entry);
                zip.write(file.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot write " + jar, e);
        }
        // A class archive fits only a jar of the size and the date that it was made from.
        jar.toFile().setLastModified(ZipBytes.NO_DATE.toInstant(ZoneOffset.UTC).toEpochMilli());
        return jar;
    }
}
