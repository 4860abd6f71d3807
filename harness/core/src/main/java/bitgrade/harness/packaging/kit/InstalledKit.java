package bitgrade.harness.packaging.kit;

import bitgrade.harness.engine.Engine;
import bitgrade.harness.engine.loading.EngineLoader;
import bitgrade.harness.support.concurrent.Lazy;
import bitgrade.harness.support.text.Resources;
import java.util.Optional;

/** The kit whose checker is running. It is read when first needed, so that a compiler can start before that. */
public final class InstalledKit {
    private final Lazy<Engine> engine = new Lazy<>(EngineLoader::ofKit);
    private final Lazy<KitManifest> manifest = new Lazy<>(() ->
            KitManifest.read(Resources.bytes(KitManifest.PATH), engine.get().catalogue()));

    private InstalledKit() {}

    /** Empty unless the running jar is a checker. */
    public static Optional<InstalledKit> find() {
        return InstalledKit.class.getClassLoader().getResource(KitManifest.PATH) == null
                ? Optional.empty()
                : Optional.of(new InstalledKit());
    }

    public Engine engine() {
        return engine.get();
    }

    public KitManifest manifest() {
        return manifest.get();
    }
}
