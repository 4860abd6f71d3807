package bitgrade.harness.engine.diagnosis;

import bitgrade.harness.engine.diagnosis.rewrite.Change;
import bitgrade.harness.engine.diagnosis.rewrite.ChangeableClasses;
import bitgrade.worker.wire.ObserverCommand;
import bitgrade.worker.wire.Reply;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Looks for small changes to the student's bytecode that mend a failure. */
final class ChangeSearch {
    private static final long EFFORT = 40_000_000;
    private static final int MOST_LINES = 80;
    private static final int MOST_BROKEN = 2;
    private static final long STEPS_FOR_ANY_CASE = 20_000;
    private static final int TIMES_ITS_OWN = 8;
    private static final int TIMES_THE_MODEL = 200;

    private final Spectrum spectrum;
    private final ObservedWorker worker;
    private final List<Change> changes;

    /**
     * A change with which the smallest failing case passes.
     *
     * @param ownShare of the failing cases of that check, how many pass with it
     * @param allShare the same for the whole exercise
     * @param broken how many passing cases fail with it, counted up to a few
     */
    record Repair(Change change, double ownShare, double allShare, int broken) {
        boolean isWhole() {
            return ownShare == 1 && broken == 0;
        }
    }

    ChangeSearch(StudentProgram program, List<Symptom> symptoms, Spectrum spectrum) {
        this.spectrum = spectrum;
        Map<Reply.Frame, Double> suspicion = new LinkedHashMap<>();
        symptoms.forEach(symptom ->
                symptom.smallest().lines().forEach(line -> suspicion.computeIfAbsent(line, spectrum::suspicion)));
        Comparator<Reply.Frame> likeliest =
                Comparator.comparingDouble(line -> -Objects.requireNonNull(suspicion.get(line)));
        ChangeableClasses classes = new ChangeableClasses(
                program.classes(),
                suspicion.keySet().stream().sorted(likeliest).limit(MOST_LINES).collect(Collectors.toSet()));
        this.changes = classes.changes().stream()
                .sorted(Comparator.comparing((Change change) -> change.mends() == null)
                        .thenComparingDouble(change ->
                                change.kind().ordinal() / 20.0 - Objects.requireNonNull(suspicion.get(change.place()))))
                .toList();
        this.worker = new ObservedWorker(program.loader().apply(classes.files()), program.stepsToStart(), EFFORT);
    }

    /** With a share of the effort that is left. Once a line has a whole repair, no more changes are tried on it. */
    List<Repair> repairsOf(Symptom symptom, double share) {
        long floor = (long) (worker.effortLeft() * (1 - share));
        List<Repair> repairs = new ArrayList<>();
        Set<Reply.Frame> settled = new HashSet<>();
        for (Change change : changes) {
            if (worker.effortLeft() > Math.max(0, floor)
                    && symptom.smallest().lines().contains(change.place())
                    && !settled.contains(change.place())
                    && passes(symptom.smallest(), change)) {
                Repair repair = assess(change, symptom);
                repairs.add(repair);
                if (repair.isWhole() && (repair.allShare == 1 || change.mends() != null)) {
                    settled.add(change.place());
                }
            }
        }
        return repairs;
    }

    boolean mends(Change change, Symptom symptom) {
        return worker.effortLeft() > 0 && passes(symptom.smallest(), change);
    }

    private Repair assess(Change change, Symptom symptom) {
        int broken = (int) Spectrum.through(spectrum.passing(), change.place()).stream()
                .filter(each -> !passes(each, change))
                .limit(MOST_BROKEN)
                .count();
        if (broken == MOST_BROKEN) {
            return new Repair(change, 0, 0, broken);
        }
        List<CoveredCase> mended = Spectrum.through(spectrum.failing(), change.place()).stream()
                .filter(each -> each.equals(symptom.smallest()) || passes(each, change))
                .toList();
        long own = 1 + symptom.others().stream().filter(mended::contains).count();
        return new Repair(
                change,
                (double) own / (1 + symptom.others().size()),
                (double) mended.size() / spectrum.failing().size(),
                broken);
    }

    private boolean passes(CoveredCase covered, Change change) {
        long budget = STEPS_FOR_ANY_CASE
                + Math.max(
                        TIMES_ITS_OWN * covered.steps(),
                        TIMES_THE_MODEL * covered.rerun().modelSteps());
        return worker.effortLeft() > -EFFORT / 4
                && worker.attempt(
                                covered.rerun(),
                                new ObserverCommand(ObserverCommand.Mode.COVER, change.number()),
                                Math.min(budget, EFFORT / 4))
                        .passes();
    }
}
