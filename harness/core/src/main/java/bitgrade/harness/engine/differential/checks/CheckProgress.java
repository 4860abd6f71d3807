package bitgrade.harness.engine.differential.checks;

import bitgrade.harness.engine.differential.automatic.AutomaticBody;
import bitgrade.harness.engine.differential.cases.CaseKind;
import bitgrade.harness.engine.differential.cases.Part;
import bitgrade.harness.engine.differential.execution.CheckBody;
import bitgrade.harness.engine.differential.execution.PackFault;
import bitgrade.harness.engine.differential.execution.RehearsedCase;
import bitgrade.harness.engine.differential.exercise.CheckMethod;
import bitgrade.harness.engine.differential.rubric.Rubric;
import bitgrade.harness.engine.differential.wording.CheckFailure;
import bitgrade.harness.model.result.CheckResult;
import bitgrade.worker.wire.CallOutcome;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** How the parts of one test have gone so far, for one solution. */
final class CheckProgress {
    private final Rubric.Line first;
    private final Set<Part> open = EnumSet.noneOf(Part.class);
    private final Map<Part, CheckFailure> failures = new EnumMap<>(Part.class);

    /** Of those lines of the test that are to be judged. */
    CheckProgress(List<Rubric.Line> lines) {
        first = lines.get(0);
        lines.forEach(line -> open.add(line.part()));
    }

    CheckMethod method() {
        return first.method();
    }

    /** Whether cases of a kind are tried. A check on how an answer is reached has no use for fresh ones. */
    boolean tries(CaseKind kind) {
        return kind == CaseKind.FRESH
                ? method().kind() != CheckResult.Kind.RULE && !method().isAboutState() && open.contains(partOf(kind))
                : open.contains(partOf(kind));
    }

    /** Refuses cases that could not tell solutions apart, unless those of a part that is left out or held back might. */
    <I> List<RehearsedCase<I>> vetted(List<RehearsedCase<I>> cases, CheckBody<I> body, boolean needsRejections) {
        if (!open.equals(first.parts())) {
            return cases;
        }
        List<CallOutcome> outcomes = cases.stream()
                .flatMap(each -> each.script().stream())
                .map(exchange -> exchange.reply().outcome())
                .toList();
        if (outcomes.isEmpty()) {
            throw new PackFault(
                    body instanceof AutomaticBody
                            ? "no valid input was found on which answers can be compared: quote a call in the statement, or write a check"
                            : "a claim never calls the solution");
        }
        if (needsRejections && !outcomes.containsAll(List.of(CallOutcome.RETURNED, CallOutcome.THREW))) {
            throw new PackFault("agreesOrRejects needs both valid and rejected inputs among its cases");
        }
        return cases;
    }

    Part partOf(CaseKind kind) {
        return first.parts().contains(kind.part()) ? kind.part() : Part.TYPICAL;
    }

    boolean hasFailed(Part part) {
        return failures.containsKey(part);
    }

    /** Ends the test if that was its first part. */
    void fail(Part part, CheckFailure failure) {
        failures.put(part, failure);
        if (part == Part.TYPICAL) {
            throw failure;
        }
    }

    Optional<CheckFailure> failureOf(Part part) {
        return Optional.ofNullable(failures.get(part));
    }
}
