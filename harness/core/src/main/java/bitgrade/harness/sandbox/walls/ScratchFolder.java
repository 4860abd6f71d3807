package bitgrade.harness.sandbox.walls;

import java.nio.file.Path;
import org.apache.commons.io.FileUtils;

/** A worker's folder, which closing removes. */
public record ScratchFolder(Path path) implements AutoCloseable {
    @Override
    public void close() {
        FileUtils.deleteQuietly(path.toFile());
    }
}
