package bitgrade.harness.engine.diagnosis;

import bitgrade.harness.model.evidence.Counterexample;
import bitgrade.harness.support.text.Messages;
import bitgrade.worker.wire.Reply;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Weighs all the evidence on one symptom. */
record ClueFinder(StudentProgram program, Observations observations, Messages messages) {
    private static final double WEAKEST = 0.75;
    private static final double WIDEST_GAP = 1.6;

    private static final double MOST_PASSING_SHARE = 0.67;
    private static final int MOST_TELLING_LINES = 4;

    /** One for each line, the weightiest first. */
    List<Clue> of(Symptom symptom, List<ChangeSearch.Repair> repairs) {
        List<Clue> all = new ArrayList<>(new TrapClues(program, observations, messages).of(symptom, repairs));
        repairs.forEach(repair -> all.add(ofRepair(repair)));
        ofStack(symptom).ifPresent(all::add);
        List<Clue> unused = ofUnusedValues(symptom);
        // By itself the weakest evidence would only lead away from a hint.
        if (symptom.lead().hint() == null
                || !unused.isEmpty()
                || all.stream().anyMatch(clue -> clue.weight() >= WEAKEST)) {
            all.addAll(ofSpectrum(symptom));
        }
        all.addAll(unused);
        Map<String, List<Clue>> byLine =
                all.stream().collect(Collectors.groupingBy(Clue::place, LinkedHashMap::new, Collectors.toList()));
        List<Clue> ranked = byLine.values().stream()
                .map(ClueFinder::combined)
                .sorted(Comparator.comparingDouble(clue -> -clue.weight()))
                .toList();
        return ranked.stream()
                .filter(clue -> clue.weight() >= Math.max(WEAKEST, ranked.get(0).weight() - WIDEST_GAP))
                .toList();
    }

    /** Further kinds of evidence add a little to the best. A trap says most, so it gives the reason. */
    private static Clue combined(List<Clue> clues) {
        Clue best = Collections.max(clues, Comparator.comparingDouble(Clue::weight));
        Clue told = clues.stream().filter(Clue::namesTrap).findFirst().orElse(best);
        long kinds = clues.stream().map(Clue::reason).distinct().count();
        return new Clue(best.file(), best.line(), best.weight() + 0.05 * (kinds - 1), told.reason(), told.namesTrap());
    }

    private Clue ofRepair(ChangeSearch.Repair repair) {
        Counterexample.Frame frame = program.locate(repair.change().place());
        double tieBreak =
                0.3 * observations.spectrum().suspicion(repair.change().place())
                        - 0.04 * repair.change().kind().ordinal();
        return repair.isWhole()
                ? Clue.at(frame, Clue.MENDED + repair.allShare() + tieBreak, messages.get("mended", frame.line()))
                : Clue.at(
                        frame,
                        0.6 + (repair.ownShare() + repair.allShare()) / (1.5 + repair.broken()) + tieBreak,
                        messages.get("mendedInPart", frame.line()));
    }

    private Optional<Clue> ofStack(Symptom symptom) {
        List<Counterexample.Frame> frames = symptom.example().frames();

        return frames.stream()
                .limit(1)
                .filter(top -> top.line() > 0)
                .map(top -> !symptom.runsAway()
                        ? Clue.at(top, Clue.THROWN, messages.get("thrown"))
                        : Clue.at(
                                top,
                                Clue.RUNAWAY,
                                messages.get(frames.indexOf(top) != frames.lastIndexOf(top) ? "repeats" : "stopped")))
                .findFirst();
    }

    /** Only where a few lines stand out: every failing case of the check runs them, and far fewer passing cases than run the rest. */
    private List<Clue> ofSpectrum(Symptom symptom) {
        Spectrum spectrum = observations.spectrum();
        TreeMap<Integer, List<Reply.Frame>> byPassing = symptom.smallest().lines().stream()
                .filter(line -> Spectrum.through(symptom.others(), line).size()
                        == symptom.others().size())
                .collect(Collectors.groupingBy(
                        line -> Spectrum.through(spectrum.passing(), line).size(), TreeMap::new, Collectors.toList()));
        if (byPassing.size() < 2
                || byPassing.firstKey() > MOST_PASSING_SHARE * byPassing.lastKey()
                || byPassing.firstEntry().getValue().size() > MOST_TELLING_LINES) {
            return List.of();
        }
        List<Reply.Frame> telling = byPassing.firstEntry().getValue();
        String reason = messages.get(byPassing.firstKey() == 0 ? "onlyFailing" : "mostlyFailing");
        return telling.stream()
                .map(line -> Clue.at(program.locate(line), WEAKEST + 0.2 / telling.size(), reason))
                .toList();
    }

    private List<Clue> ofUnusedValues(Symptom symptom) {
        return observations.unused().entrySet().stream()
                .filter(unused -> symptom.smallest().lines().contains(unused.getKey()))
                .map(unused -> Clue.at(
                        program.locate(unused.getKey()), Clue.UNUSED, messages.get("unused", unused.getValue())))
                .toList();
    }
}
