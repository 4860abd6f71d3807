package bitgrade.harness.engine.differential.pack;

import bitgrade.authoring.Exercise;
import bitgrade.authoring.Pack;
import bitgrade.harness.support.files.ZipBytes;
import java.util.List;
import java.util.Map;

/**
 * A pack that was loaded from a folder or a jar.
 *
 * @param files its classes, sources and texts, by their paths in a jar
 */
public record OwnPack(String name, List<Exercise> exercises, Map<String, byte[]> files) implements Pack {

    /** A jar that loads as this pack does. The same files always give the same bytes. */
    byte[] jar() {
        return ZipBytes.of(files);
    }
}
