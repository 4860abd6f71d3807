package bitgrade.harness.engine.diagnosis;

import bitgrade.harness.model.evidence.Counterexample;
import bitgrade.harness.model.result.Cause;
import bitgrade.harness.support.text.Messages;
import bitgrade.worker.wire.Reply;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Weighs all the evidence on one symptom. */
record ClueFinder(StudentProgram program, Observations observations, Messages messages) {
    private static final double WEAKEST = 0.75;
    private static final double WIDEST_GAP = 1.6;
    private static final int FEWEST_PASSING = 3;
    private static final int MOST_TELLING_LINES = 3;

    /** One for each line, the weightiest first. */
    List<Clue> of(Symptom symptom, List<ChangeSearch.Repair> repairs) {
        List<Clue> all = new ArrayList<>(new TrapClues(program, observations, messages).of(symptom, repairs));
        repairs.forEach(repair -> all.add(ofRepair(repair)));
        ofStack(symptom).ifPresent(all::add);
        all.addAll(ofSpectrum(symptom));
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
        Cause cause = symptom.lead().cause();
        return frames.stream()
                .limit(1)
                .filter(top -> top.line() > 0)
                .map(top -> cause != Cause.STEPS && cause != Cause.RECURSION
                        ? Clue.at(top, Clue.THROWN, messages.get("thrown"))
                        : Clue.at(
                                top,
                                Clue.RUNAWAY,
                                messages.get(frames.indexOf(top) != frames.lastIndexOf(top) ? "repeats" : "stopped")))
                .findFirst();
    }

    /** Only where a few lines stand out: every failing case of the check runs them, and no passing case does. */
    private List<Clue> ofSpectrum(Symptom symptom) {
        Spectrum spectrum = observations.spectrum();
        List<Reply.Frame> telling = symptom.smallest().lines().stream()
                .filter(line -> Spectrum.through(spectrum.passing(), line).isEmpty()
                        && Spectrum.through(symptom.others(), line).size()
                                == symptom.others().size())
                .toList();
        return spectrum.passing().size() < FEWEST_PASSING || telling.size() > MOST_TELLING_LINES
                ? List.of()
                : telling.stream()
                        .map(line -> Clue.at(
                                program.locate(line), WEAKEST + 0.5 / telling.size(), messages.get("onlyFailing")))
                        .toList();
    }
}
