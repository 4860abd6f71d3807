package bitgrade.harness.engine.diagnosis;

import bitgrade.harness.model.evidence.Counterexample;
import bitgrade.harness.support.classfile.BinaryNames;
import bitgrade.harness.support.text.Messages;
import bitgrade.worker.wire.Observation;
import bitgrade.worker.wire.Reply;
import bitgrade.worker.wire.Trap;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Words the traps that a failing call met, and leaves out those that did no harm. */
record TrapClues(StudentProgram program, Observations observations, Messages messages) {
    private static final Pattern NOT_COMPARABLE = Pattern.compile(
            "ClassCastException: (?:class )?(\\S+) cannot be cast to (?:class )?(?:java\\.lang\\.)?Comparable");

    /** Those that have a repair are told only if that helps. */
    private static final Set<Trap> OFTEN_MEANT =
            Set.of(Trap.IDENTITY, Trap.REMOVE_BY_INDEX, Trap.DIGIT, Trap.NEGATIVE_BYTE);

    List<Clue> of(Symptom symptom, List<ChangeSearch.Repair> repairs) {
        List<Clue> clues = new ArrayList<>();
        for (Observation.TrapEvent event : symptom.call().traps()) {
            Reply.Frame line = observations.lines().get(event.line());
            boolean mended = repairs.stream()
                    .anyMatch(repair -> repair.change().mends() == event.trap()
                            && repair.change().place().equals(line)
                            && repair.broken() == 0);
            if (event.trap() == Trap.NEGATIVE_BYTE) {
                asIndex(event, symptom)
                        .ifPresent(frame -> clues.add(clue(frame, Clue.TRAP_MENDED, event.trap(), event.values())));
            } else if (mended
                    || (event.trap() == Trap.DIGIT && !isUsual(event))
                    || (!OFTEN_MEANT.contains(event.trap()) && !isUsual(event))) {
                // What overflows first spoils what follows.
                clues.add(clue(
                        program.locate(line),
                        mended ? Clue.TRAP_MENDED : (symptom.runsAway() ? Clue.THROWN : Clue.TRAP) - 0.1 * clues.size(),
                        event.trap(),
                        event.values()));
            }
        }
        Matcher cast = NOT_COMPARABLE.matcher(String.valueOf(symptom.lead().message()));
        if (cast.find()) {
            symptom.example().frames().stream()
                    .limit(1)
                    .forEach(frame -> clues.add(clue(
                            frame,
                            Clue.TRAP_MENDED,
                            Trap.NOT_COMPARABLE,
                            List.of(cast.group(1).startsWith("[") ? "[]" : BinaryNames.simple(cast.group(1))))));
        }
        staleField(symptom).ifPresent(clues::add);
        return clues;
    }

    private Optional<Counterexample.Frame> asIndex(Observation.TrapEvent event, Symptom symptom) {
        String message = String.valueOf(symptom.lead().message());
        return symptom.example().frames().stream()
                .findFirst()
                .filter(frame -> !event.values().isEmpty()
                        && message.matches("(?s).*IndexOutOfBoundsException: \\D*"
                                + Pattern.quote(event.values().get(0)) + "\\b.*"));
    }

    /** Whether most of the passing cases that run its line meet it too. */
    private boolean isUsual(Observation.TrapEvent event) {
        List<CoveredCase> through = Spectrum.through(
                observations.spectrum().passing(), observations.lines().get(event.line()));
        long meeting = through.stream()
                .filter(each -> each.traps().stream()
                        .anyMatch(other -> other.trap() == event.trap() && other.line() == event.line()))
                .count();
        return 2 * meeting > through.size();
    }

    /** The first that the call found other than it does from fresh state. */
    private Optional<Clue> staleField(Symptom symptom) {
        return symptom.call().fields().stream()
                .flatMap(found -> symptom.alone().fields().stream()
                        .filter(fresh -> fresh.name().equals(found.name())
                                && !fresh.value().equals(found.value()))
                        .map(fresh -> clue(
                                program.locate(observations.lines().get(found.line())),
                                Clue.TRAP_MENDED,
                                Trap.STALE_FIELD,
                                List.of(found.name().replace("this.", ""), found.value(), fresh.value()))))
                .findFirst();
    }

    private Clue clue(Counterexample.Frame frame, double weight, Trap trap, List<String> values) {
        return new Clue(
                frame.file(), frame.line(), weight, messages.get("trap." + trap.name(), values.toArray()), true);
    }
}
