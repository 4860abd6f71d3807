package bitgrade.harness.engine.differential.search.play;

import bitgrade.authoring.Exercise;
import bitgrade.harness.engine.differential.execution.ExceptionTypes;
import bitgrade.harness.engine.differential.exercise.ProvidedCode;
import bitgrade.harness.engine.differential.exercise.ReferenceCode;
import bitgrade.harness.engine.differential.exercise.Traits;
import bitgrade.harness.sandbox.CallEndpoint;
import bitgrade.harness.sandbox.LocalEndpoint;
import bitgrade.harness.sandbox.instrument.ProbeInserter;
import bitgrade.harness.support.classfile.ClassFiles;
import bitgrade.worker.runtime.Probes;
import bitgrade.worker.wire.Call;
import bitgrade.worker.wire.CallTarget;
import bitgrade.worker.wire.InstrumentedCode;
import bitgrade.worker.wire.Reply;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A reference with probes, which tells what each call to it did. It never runs where an answer is the oracle's. */
public final class ProbedReference implements CallEndpoint {
    private static final Object ONE_LISTENER = new Object();

    private final List<ProbeInserter.Site> sites;
    private final int ownSites;
    private final InstrumentedCode code;
    private final Coverage coverage;
    private final BitSet reached = new BitSet();
    private LocalEndpoint endpoint;

    public ProbedReference(Exercise exercise) {
        ProvidedCode provided = ProvidedCode.of(List.of(exercise));
        ClassLoader loader = exercise.reference().getClassLoader();
        ProbeInserter probes =
                new ProbeInserter(name -> ExceptionTypes.named(name, loader).isPresent());
        Map<String, byte[]> own = ownClasses(exercise, provided);
        own.replaceAll((name, file) -> probes.insert(file));
        ownSites = probes.sites().size();
        Set<String> used = ClassFiles.closure(List.of(exercise.reference())).keySet();
        code = quick(
                exercise,
                provided.map((name, file) -> used.contains(name) ? probes.insert(file) : file)
                        .instrumenter(Set.of())
                        .instrument(own, false));
        sites = probes.sites();
        coverage = new Coverage(sites.size());
        endpoint = new LocalEndpoint(code);
    }

    /** Those of the reference that students do not get. */
    public static Map<String, byte[]> ownClasses(Exercise exercise, ProvidedCode provided) {
        Set<String> given = provided.all().keySet();
        return ClassFiles.closure(List.of(exercise.reference()), name -> !given.contains(name));
    }

    /** Classes whose static fields never change need not be loaded again for each case. */
    public static InstrumentedCode quick(Exercise exercise, InstrumentedCode code) {
        return Traits.of(exercise).rules().reloads()
                        || ReferenceCode.of(exercise.reference()).changesStatics()
                ? code
                : withoutReloading(code);
    }

    public static InstrumentedCode withoutReloading(InstrumentedCode code) {
        return new InstrumentedCode(code.api(), code.classes(), Set.of(), code.seesIdentity());
    }

    @Override
    public List<Reply> run(CallTarget target, List<Call> calls) {
        return listening(() -> endpoint.run(target, calls));
    }

    @Override
    public Reply more(Call call) {
        return listening(() -> endpoint.more(call));
    }

    /** The lines of the reference that no call so far has run, in order. */
    public List<ProbeInserter.Site> unreached() {
        Set<String> places = IntStream.range(0, ownSites)
                .filter(site -> reached.get(site * Coverage.BITS_PER_SITE))
                .mapToObj(site -> sites.get(site).place())
                .collect(Collectors.toSet());
        return sites.subList(0, ownSites).stream()
                .filter(site -> site.startsLine() && !places.contains(site.place()))
                .distinct()
                .sorted(Comparator.comparing(ProbeInserter.Site::file).thenComparingInt(ProbeInserter.Site::line))
                .toList();
    }

    /** Of the last call. */
    public Coverage coverage() {
        return coverage;
    }

    /** Features from this number on are free for other uses. */
    public int featureCount() {
        return sites.size() * Coverage.BITS_PER_SITE;
    }

    /** The features that say that a line has run. */
    public BitSet linesAt(Predicate<String> places) {
        BitSet lines = new BitSet();
        IntStream.range(0, ownSites)
                .filter(site -> sites.get(site).startsLine()
                        && places.test(sites.get(site).place()))
                .forEach(site -> lines.set(site * Coverage.BITS_PER_SITE));
        return lines;
    }

    /** A class that was stopped while it was initialised is of no more use. */
    void reload() {
        endpoint = new LocalEndpoint(code);
    }

    private <T> T listening(Supplier<T> calls) {
        synchronized (ONE_LISTENER) {
            coverage.beginCall();
            Probes.listen(coverage);
            try {
                return calls.get();
            } finally {
                Probes.listen(null);
                reached.or(coverage.features());
            }
        }
    }
}
