package bitgrade.harness.engine.loading;

import bitgrade.harness.engine.Engine;
import bitgrade.harness.engine.differential.DifferentialEngine;
import bitgrade.harness.engine.differential.kit.RecordedPack;
import bitgrade.harness.engine.differential.pack.PackLoader;
import java.nio.file.Path;
import java.util.List;

/** The one place that knows which engines there are. */
public final class EngineLoader {
    private EngineLoader() {}

    /**
     * The built-in exercises, after those of the packs at these places.
     *
     * @param foreign folders that are no part of a pack even if they lie in it, such as the submissions
     */
    public static Engine load(List<Path> packs, List<Path> foreign) {
        return DifferentialEngine.of(PackLoader.load(packs, foreign));
    }

    public static Engine builtIn() {
        return load(List.of(), List.of());
    }

    /** The exercises of the running jar, which must be a kit's checker. */
    public static Engine ofKit() {
        return DifferentialEngine.of(RecordedPack.installed());
    }
}
