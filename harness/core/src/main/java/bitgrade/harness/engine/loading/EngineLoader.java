package bitgrade.harness.engine.loading;

import bitgrade.harness.engine.Engine;
import bitgrade.harness.engine.ExerciseSources;
import bitgrade.harness.engine.differential.DifferentialEngine;
import bitgrade.harness.engine.differential.kit.RecordedPack;
import bitgrade.harness.engine.differential.pack.PackLoader;
import bitgrade.harness.engine.suite.SuiteEngine;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The one place that knows which engines there are. */
public final class EngineLoader {
    private EngineLoader() {}

    /** The exercises of the user's packs and suites, and the built-in ones. */
    public static Engine load(ExerciseSources sources) {
        List<Engine> engines =
                new ArrayList<>(List.of(DifferentialEngine.of(PackLoader.load(sources.packs(), sources.foreign()))));
        Set<String> taken = new HashSet<>(engines.get(0).catalogue().ids());
        sources.suites().forEach(place -> engines.add(SuiteEngine.load(place, sources, taken)));
        return new CombinedEngine(engines);
    }

    public static Engine builtIn() {
        return load(ExerciseSources.NONE);
    }

    /** The exercises of the running jar, which must be a kit's checker. */
    public static Engine ofKit() {
        return new CombinedEngine(Stream.<Engine>concat(
                        RecordedPack.installed().map(DifferentialEngine::of).stream(), SuiteEngine.ofKit().stream())
                .toList());
    }
}
