package bitgrade.harness.sandbox.walls;

import bitgrade.harness.support.classfile.ClassFiles;
import bitgrade.harness.support.files.ZipBytes;
import bitgrade.worker.WorkerMain;
import bitgrade.worker.runtime.Costs;
import bitgrade.worker.runtime.Equality;
import bitgrade.worker.runtime.LoggingSetUp;
import bitgrade.worker.runtime.NotCompiled;
import bitgrade.worker.runtime.StreamCosts;
import bitgrade.worker.runtime.observe.Hooks;
import bitgrade.worker.runtime.observe.Traps;
import java.io.BufferedOutputStream;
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
import java.util.zip.ZipOutputStream;

/**
 * A worker's whole class path, with none of the judge, the checks or the references.
 *
 * @param name the same for runtimes that hold the same files
 * @param libraries by their paths in a jar
 * @param dataBytes the room that its scratch folder needs beyond the usual
 */
public record WorkerRuntime(
        String name, List<Class<?>> roots, Supplier<Map<String, byte[]>> libraries, long dataBytes) {
    /** For exercises whose checks run in the judge. */
    public static final WorkerRuntime PLAIN = new WorkerRuntime("worker", List.of(WorkerMain.class), Map::of, 0);

    private static final List<Class<?>> CALLED_BY_INSTRUMENTED_CODE = List.of(
            Costs.class,
            StreamCosts.class,
            NotCompiled.class,
            Equality.class,
            LoggingSetUp.class,
            Hooks.class,
            Traps.class);

    /** The first of the roots. */
    String mainClass() {
        return roots.get(0).getName();
    }

    Path writeJar(Path folder) {
        Path jar = folder.resolve(name + ".jar");
        Map<String, byte[]> files = new TreeMap<>(libraries.get());
        ClassFiles.closure(
                        Stream.concat(roots.stream(), CALLED_BY_INSTRUMENTED_CODE.stream())
                                .toList(),
                        type -> type.startsWith(WorkerMain.class.getPackageName() + "."))
                .forEach((type, file) -> files.put(type.replace('.', '/') + ".class", file));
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
