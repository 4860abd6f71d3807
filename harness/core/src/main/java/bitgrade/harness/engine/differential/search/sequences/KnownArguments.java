package bitgrade.harness.engine.differential.search.sequences;

import bitgrade.authoring.Inputs;
import bitgrade.harness.engine.differential.cases.ChoiceLog;
import bitgrade.harness.engine.differential.exercise.Members;
import bitgrade.harness.engine.differential.search.values.Literals;
import bitgrade.worker.codec.ObjectHandle;
import bitgrade.worker.wire.FacadeMember;
import bitgrade.worker.wire.Operation;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The arguments of one operation that need no search. Each set is by index, and may leave some out. */
public record KnownArguments(SearchSpace space, Operation operation) {
    private static final int MOST_CONSTANTS = 90;
    private static final int MOST_LITERALS = 120;

    /** Those that every student is tried on, if they are valid. */
    public Stream<Map<Integer, @Nullable Object>> required() {
        if (Members.isMain(operation)) {
            return space.scripts().stream().map(script -> only(0, script));
        }
        return Members.isEquals(operation)
                ? Stream.empty()
                : Stream.of(quoted(), simplest(), nulls(), nearConstants()).flatMap(each -> each);
    }

    /** Those that are worth a try. */
    public Stream<Map<Integer, @Nullable Object>> likely() {
        return Members.isMain(operation) || Members.isEquals(operation)
                ? Stream.empty()
                : indexes()
                        .flatMap(index -> space.vocabulary()
                                .literals()
                                .flatMap(literal -> Literals.as(typeAt(index), literal).stream())
                                .limit(MOST_LITERALS)
                                .map(value -> only(index, value)));
    }

    private Stream<Map<Integer, @Nullable Object>> quoted() {
        int count = operation.parameterTypes().length;
        return space.vocabulary().callsOf(operation.member()).stream()
                .map(call -> count == 1 && call.size() != 1 ? List.<Object>of(call) : call)
                .filter(call -> call.size() == count)
                .map(call -> {
                    Map<Integer, @Nullable Object> given = new TreeMap<>();
                    indexes().forEach(index -> {
                        if (call.get(index).equals(new Literals.Name("null"))
                                && !operation.parameterTypes()[index].isPrimitive()) {
                            given.put(index, null);
                        }
                        Literals.as(typeAt(index), call.get(index)).ifPresent(value -> given.put(index, value));
                    });
                    return given;
                });
    }

    private Stream<Map<Integer, @Nullable Object>> simplest() {
        Map<Integer, @Nullable Object> given = new TreeMap<>();
        indexes()
                .filter(index -> ObjectHandle.heldIn(typeAt(index)) == null)
                .forEach(index ->
                        given.put(index, Inputs.byType().draw(typeAt(index), ChoiceLog.replaying(List.of()))));
        return Stream.of(given);
    }

    /** Only where both the statement and the reference speak of null, since it often works by accident. */
    private Stream<Map<Integer, @Nullable Object>> nulls() {
        String name = operation.member().kind() == FacadeMember.Kind.CONSTRUCTOR
                ? "<init>"
                : operation.member().name();
        return indexes()
                .filter(index -> space.vocabulary().mentionsNull()
                        && !operation.parameterTypes()[index].isPrimitive()
                        && space.code().testsForNull(name, operation.parameterTypes().length, index))
                .map(index -> only(index, null));
    }

    private Stream<Map<Integer, @Nullable Object>> nearConstants() {
        List<BigDecimal> constants = space.vocabulary().constants().stream()
                .filter(each -> Math.abs(each.doubleValue()) < Integer.MAX_VALUE)
                .sorted(Comparator.<BigDecimal, BigDecimal>comparing(BigDecimal::abs)
                        .reversed())
                .toList();
        return constants.stream()
                .flatMap(constant ->
                        Stream.of(constant.subtract(BigDecimal.ONE), constant, constant.add(BigDecimal.ONE)))
                .distinct()
                .flatMap(number -> indexes()
                        .flatMap(index ->
                                Literals.as(typeAt(index), number).stream().map(value -> only(index, value))))
                .limit(space.isStateful() ? MOST_CONSTANTS / 3 : MOST_CONSTANTS);
    }

    private Stream<Integer> indexes() {
        return IntStream.range(0, operation.parameterTypes().length).boxed();
    }

    private Type typeAt(int index) {
        return space.parametersOf(operation).get(index);
    }

    private static Map<Integer, @Nullable Object> only(int index, @Nullable Object value) {
        return Collections.singletonMap(index, value);
    }
}
