package bitgrade.harness.sandbox.walls;

import bitgrade.harness.support.classfile.ClassFiles;
import bitgrade.worker.WorkerMain;
import bitgrade.worker.runtime.Costs;
import bitgrade.worker.runtime.NotCompiled;
import bitgrade.worker.runtime.StreamCosts;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The workers' whole class path: the runtime, and none of the judge, the checks or the references. */
final class RuntimeJar {
    private RuntimeJar() {}

    static Path write(Path folder) {
        Path jar = folder.resolve("worker.jar");
        Map<String, byte[]> files =
                ClassFiles.closure(List.of(WorkerMain.class, Costs.class, StreamCosts.class, NotCompiled.class));
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(jar)))) {
            zip.setLevel(Deflater.NO_COMPRESSION);
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey().replace('.', '/') + ".class"));
                zip.write(file.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot write " + jar, e);
        }
        return jar;
    }
}
