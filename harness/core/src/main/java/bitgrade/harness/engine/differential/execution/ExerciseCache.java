package bitgrade.harness.engine.differential.execution;

import bitgrade.authoring.Exercise;
import bitgrade.harness.engine.differential.oracle.CallLimits;
import bitgrade.harness.engine.differential.oracle.Oracle;
import bitgrade.harness.engine.differential.oracle.OracleQuery;
import bitgrade.harness.engine.differential.recording.CaseScript;
import bitgrade.harness.engine.differential.recording.Exchange;
import bitgrade.worker.wire.Operations;
import bitgrade.worker.wire.Reply;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** What all the students of a run share for one exercise: its oracle, and its cases once they are made. */
public final class ExerciseCache {
    private final Exercise exercise;
    private final long seed;
    private final Oracle oracle;
    private final Operations operations;
    private final ExceptionTypes exceptions;
    private final ReferenceProxy reference = new ReferenceProxy(this);
    private final Map<String, List<? extends RehearsedCase<?>>> claims = new ConcurrentHashMap<>();

    public ExerciseCache(Exercise exercise, long seed, Oracle oracle) {
        this.exercise = exercise;
        this.seed = seed;
        this.oracle = oracle;
        this.operations = new Operations(exercise.api());
        this.exceptions = new ExceptionTypes(exercise);
    }

    public ExceptionTypes exceptions() {
        return exceptions;
    }

    public Exercise exercise() {
        return exercise;
    }

    public long seed() {
        return seed;
    }

    public Operations operations() {
        return operations;
    }

    public Oracle oracle() {
        return oracle;
    }

    public ReferenceProxy reference() {
        return reference;
    }

    /** The call with the limits that a student gets, and the reference's reply. */
    public Exchange query(OracleQuery query) {
        Reply reply = oracle.reply(query);
        return new Exchange(CallLimits.limit(query.call(), reply), reply);
    }

    /** The cases of a claim, made by the first student to need them. */
    @SuppressWarnings("unchecked") // A key stands for one place in the checks, and so for one type of input.
    public <I> List<RehearsedCase<I>> cases(String key, Supplier<List<RehearsedCase<I>>> maker) {
        return (List<RehearsedCase<I>>) claims.computeIfAbsent(key, absent -> maker.get());
    }

    public void offerScripts() {
        oracle.keep(claims.keySet(), this::scripts);
    }

    /** The scripts of all the claims so far. */
    public Map<String, List<CaseScript>> scripts() {
        return claims.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey,
                        claim -> claim.getValue().stream()
                                .map(each -> new CaseScript(each.kind(), each.script()))
                                .toList()));
    }
}
