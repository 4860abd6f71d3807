package bitgrade.harness.kit;

import bitgrade.authoring.Exercise;
import bitgrade.harness.assignment.Assignment;
import bitgrade.harness.recording.RecordedPack;
import bitgrade.harness.recording.Recording;
import bitgrade.harness.recording.RecordingFormat;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.Properties;

/** The one pack of a checker's jar, read from that jar. */
public final class KitPack implements RecordedPack {
    static final String MANIFEST = "bitgrade/kit/manifest.properties";

    private final KitManifest manifest;

    private KitPack(KitManifest manifest) {
        this.manifest = manifest;
    }

    /** Empty unless the running jar is a checker. */
    public static Optional<KitPack> installed() {
        ClassLoader loader = KitPack.class.getClassLoader();
        if (loader.getResource(MANIFEST) == null) {
            return Optional.empty();
        }
        try {
            Properties properties = new Properties();
            properties.load(new ByteArrayInputStream(read(MANIFEST)));
            return Optional.of(new KitPack(KitManifest.of(properties, loader)));
        } catch (IOException | ClassNotFoundException e) {
            throw new IllegalStateException("The checker's jar is damaged. Get a fresh copy of it.", e);
        }
    }

    static String scriptsOf(String exerciseId) {
        return "bitgrade/kit/" + exerciseId + ".scripts";
    }

    static String detailsOf(String exerciseId) {
        return "bitgrade/kit/" + exerciseId + ".details";
    }

    public KitManifest manifest() {
        return manifest;
    }

    @Override
    public String name() {
        return manifest.assignment().name();
    }

    @Override
    public List<Exercise> exercises() {
        return manifest.assignment().tasks().stream()
                .map(Assignment.Task::exercise)
                .toList();
    }

    @Override
    public Recording recording(String exerciseId) {
        return new Recording(
                RecordingFormat.readScripts(read(scriptsOf(exerciseId))),
                () -> RecordingFormat.readDetails(read(detailsOf(exerciseId))));
    }

    private static byte[] read(String name) {
        try (InputStream in = KitPack.class.getClassLoader().getResourceAsStream(name)) {
            if (in == null) {
                throw new IOException("The checker's jar lacks " + name);
            }
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
