package bitgrade.harness.engine.differential.search.faults;

import bitgrade.authoring.Exercise;
import bitgrade.authoring.content.Values;
import bitgrade.harness.engine.differential.execution.ExceptionTypes;
import bitgrade.harness.engine.differential.exercise.Members;
import bitgrade.harness.engine.differential.search.play.Agreement;
import bitgrade.harness.engine.differential.search.play.Domain;
import bitgrade.harness.engine.differential.search.play.Play;
import bitgrade.harness.engine.differential.search.play.Player;
import bitgrade.harness.engine.differential.search.play.ProbedReference;
import bitgrade.harness.engine.differential.search.play.Step;
import bitgrade.harness.engine.differential.search.sequences.SearchSpace;
import bitgrade.harness.engine.differential.search.values.Theme;
import bitgrade.harness.engine.differential.search.values.ValueTrees;
import bitgrade.harness.sandbox.CallEndpoint;
import bitgrade.worker.codec.ObjectHandle;
import bitgrade.worker.wire.Call;
import bitgrade.worker.wire.Operation;
import bitgrade.worker.wire.Reply;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Finds the argument faults that some valid input would show, given the cases that there are. */
public final class FaultFinder {
    private static final List<Integer> CUTS = List.of(16, 256);
    private static final int BASES_TRIED = 10;
    private static final int VALUES_FOR_AN_AUDIT = 2;
    private static final int SMALL_DOMAIN = 256;
    private static final long BUDGET = 4_000_000;

    /** A fault, with valid calls that show it. */
    public record Shown(ArgumentFault fault, Play play) {}

    /** One call of a case, after those that it needs. */
    private record Use(List<Step> before, Step step, List<Step> after, int bytes) {
        List<Step> as(Step... steps) {
            return Stream.of(before, List.of(steps), after)
                    .flatMap(List::stream)
                    .toList();
        }
    }

    private final SearchSpace space;
    private final Player player;
    private final CallEndpoint reference;
    private final ExceptionTypes exceptions;
    private final Map<Operation, List<Use>> uses = new HashMap<>();

    public FaultFinder(SearchSpace space, Player player, CallEndpoint reference, List<List<byte[]>> cases) {
        this.space = space;
        this.player = player;
        this.reference = reference;
        this.exceptions = new ExceptionTypes(space.exercise());
        for (List<byte[]> calls : cases) {
            List<Step> steps = Step.allOf(space.operations(), calls);
            int bytes = calls.stream().mapToInt(call -> call.length).sum();
            for (int i = 0; i < steps.size(); i++) {
                boolean linked = space.exercise().keepsState()
                        || steps.get(i).operation().involvesHandles();
                uses.computeIfAbsent(steps.get(i).operation(), first -> new ArrayList<>())
                        .add(
                                linked
                                        ? new Use(
                                                steps.subList(0, i),
                                                steps.get(i),
                                                steps.subList(i + 1, steps.size()),
                                                bytes)
                                        : new Use(List.of(), steps.get(i), List.of(), calls.get(i).length));
            }
        }
        uses.values().forEach(all -> all.sort(Comparator.comparingInt(Use::bytes)));
    }

    /** One of each name, and only a few for the values of one argument. It needs a large stack. */
    public static List<ArgumentFault> faultsOf(Exercise exercise, List<List<byte[]>> cases) {
        SearchSpace space = new SearchSpace(exercise);
        ProbedReference reference = new ProbedReference(exercise);
        Domain domain = new Domain();
        domain.budget = BUDGET;
        FaultFinder finder =
                new FaultFinder(space, new Player(exercise, space.operations(), reference, domain), reference, cases);
        Map<String, ArgumentFault> faults = new LinkedHashMap<>();
        finder.all(VALUES_FOR_AN_AUDIT).forEach(shown -> faults.putIfAbsent(shown.fault.name(), shown.fault));
        return List.copyOf(faults.values());
    }

    /** With up to so many for the values of one argument. */
    public Stream<Shown> all(int mostValues) {
        return space.callable().stream()
                .filter(operation ->
                        uses.containsKey(operation) && !Members.isMain(operation) && !Members.isEquals(operation))
                .flatMap(operation -> IntStream.range(0, operation.parameterTypes().length)
                        .filter(index -> ObjectHandle.heldIn(
                                        space.parametersOf(operation).get(index))
                                == null)
                        .mapToObj(index -> new ArgumentPlace(operation, index)))
                .flatMap(place -> Stream.of(values(place).limit(mostValues), cuts(place), caches(place))
                        .flatMap(each -> each));
    }

    /** For each value of a small domain that no case has, and then for the rarest that one has. */
    private Stream<Shown> values(ArgumentPlace place) {
        Map<Object, List<Use>> byValue = new LinkedHashMap<>();
        for (Use use : usesOf(place)) {
            new LinkedHashSet<>(ArgumentPlace.unitsOf(argumentOf(use, place)))
                    .forEach(unit -> byValue.computeIfAbsent(unit, first -> new ArrayList<>())
                            .add(use));
        }
        List<Object> domain = domainOf(byValue.keySet());
        if (domain.isEmpty()) {
            return Stream.empty();
        }
        Object usual = domain.stream()
                .filter(byValue::containsKey)
                .max(Comparator.comparingInt(
                        value -> byValue.getOrDefault(value, List.of()).size()))
                .orElse(domain.get(0));
        Stream<Shown> untried = domain.stream()
                .filter(value -> !byValue.containsKey(value))
                .flatMap(value -> shown(
                        place.takingFor(value, usual),
                        spread(byValue.getOrDefault(usual, List.of()))
                                .map(use ->
                                        use.as(changed(use, place, argument -> withFirst(argument, usual, value))))));
        Stream<Shown> tried = byValue.entrySet().stream()
                .filter(each -> domain.contains(each.getKey()) && !each.getKey().equals(usual))
                .sorted(Comparator.comparingInt(each -> each.getValue().size()))
                .limit(BASES_TRIED)
                .flatMap(each -> shown(
                        place.takingFor(each.getKey(), usual),
                        spread(each.getValue()).map(use -> use.as(use.step))))
                .limit(1);
        return Stream.concat(untried, tried);
    }

    /** All bytes; plain text, or all of 256 characters where the lowest is in use; a short range of numbers that is half tried. */
    private static List<Object> domainOf(Set<Object> seen) {
        if (seen.stream().anyMatch(Byte.class::isInstance)) {
            return IntStream.range(0, SMALL_DOMAIN)
                    .<Object>mapToObj(value -> (byte) value)
                    .toList();
        }
        if (seen.stream().anyMatch(Character.class::isInstance)) {
            boolean bits =
                    seen.stream().filter(Character.class::isInstance).allMatch(Set.<Object>of('0', '1')::contains);
            return IntStream.range(0, SMALL_DOMAIN)
                    .filter(code -> bits
                            ? code == '0' || code == '1'
                            : seen.contains('\0') || code == '\n' || (code >= ' ' && code <= '~'))
                    .<Object>mapToObj(code -> (char) code)
                    .toList();
        }
        IntSummaryStatistics range = seen.stream()
                .filter(Integer.class::isInstance)
                .mapToInt(Integer.class::cast)
                .summaryStatistics();
        long width = (long) range.getMax() - range.getMin() + 1;
        return range.getCount() > 1 && width <= Math.min(SMALL_DOMAIN, 2 * range.getCount())
                ? IntStream.rangeClosed(range.getMin(), range.getMax())
                        .<Object>mapToObj(value -> value)
                        .toList()
                : List.of();
    }

    private Stream<Shown> cuts(ArgumentPlace place) {
        List<Use> sequences = sequencesAt(place);
        return CUTS.stream()
                .flatMap(cut -> shown(
                        place.cuttingAt(cut),
                        Stream.concat(
                                spread(sequences.stream()
                                                .filter(use -> ValueTrees.sizeOf(argumentOf(use, place)) > cut)
                                                .toList())
                                        .map(use -> use.as(use.step)),
                                spread(sequences)
                                        .map(use -> use.as(
                                                changed(use, place, argument -> repeated(argument, cut + cut / 4)))))));
    }

    private Stream<Shown> caches(ArgumentPlace place) {
        List<Use> all = usesOf(place);
        Stream<Shown> byLength = shown(
                place.cachingByLength(),
                spread(sequencesAt(place))
                        .flatMap(use -> sequencesAt(place).stream()
                                .filter(other -> ValueTrees.sizeOf(argumentOf(other, place))
                                                == ValueTrees.sizeOf(argumentOf(use, place))
                                        && !Values.equal(argumentOf(other, place), argumentOf(use, place)))
                                .limit(2)
                                .map(other -> thenWith(use, place, argumentOf(other, place)))));
        Stream<Shown> without = place.operation().parameterTypes().length < 2
                ? Stream.empty()
                : shown(
                        place.cachingByTheOthers(),
                        spread(all)
                                .flatMap(use -> spread(all)
                                        .limit(3)
                                        .map(other -> thenWith(use, place, argumentOf(other, place)))));
        return Stream.concat(byLength, without);
    }

    /** A call, and then the same with one argument changed. */
    private static List<Step> thenWith(Use use, ArgumentPlace place, @Nullable Object argument) {
        return use.as(use.step, use.step.with(place.index(), argument));
    }

    private Stream<Shown> shown(ArgumentFault fault, Stream<List<Step>> candidates) {
        return candidates
                .flatMap(steps -> Stream.of(player.play(steps))
                        .filter(play -> play.steps().size() == steps.size()))
                .filter(play -> shows(fault, play))
                .limit(1)
                .map(play -> new Shown(fault, play));
    }

    private boolean shows(ArgumentFault fault, Play play) {
        List<Reply> replies = fault.in(reference, space.operations())
                .run(
                        Player.target(space.exercise(), 0),
                        IntStream.range(0, play.calls().size())
                                .mapToObj(i -> new Call(
                                        play.calls().get(i),
                                        Domain.FIRST_BUDGET
                                                + 8 * play.replies().get(i).steps(),
                                        Player.ANSWER_LIMIT))
                                .toList());
        return IntStream.range(0, replies.size())
                .anyMatch(i -> !Agreement.between(
                        play.steps().get(i).operation(),
                        play.calls().get(i),
                        play.replies().get(i),
                        replies.get(i),
                        exceptions));
    }

    private List<Use> usesOf(ArgumentPlace place) {
        return uses.getOrDefault(place.operation(), List.of());
    }

    private List<Use> sequencesAt(ArgumentPlace place) {
        return usesOf(place).stream()
                .filter(use ->
                        !(argumentOf(use, place) instanceof Number) && ValueTrees.sizeOf(argumentOf(use, place)) > 0)
                .toList();
    }

    /** A few, from the smaller half. */
    private static Stream<Use> spread(List<Use> all) {
        int count = Math.min(BASES_TRIED, all.size());
        int stride = Math.max(1, all.size() / 2 / BASES_TRIED);
        return IntStream.range(0, count).mapToObj(i -> all.get(i * stride));
    }

    private static @Nullable Object argumentOf(Use use, ArgumentPlace place) {
        return use.step.arguments().get(place.index());
    }

    private static Step changed(Use use, ArgumentPlace place, UnaryOperator<Object> change) {
        return use.step.with(place.index(), change.apply(Objects.requireNonNull(argumentOf(use, place))));
    }

    private static Object withFirst(Object argument, Object unit, Object replacement) {
        AtomicBoolean replaced = new AtomicBoolean();
        return ArgumentPlace.mapUnits(
                argument, each -> each.equals(unit) && !replaced.getAndSet(true) ? replacement : each);
    }

    private static Object repeated(Object sequence, int length) {
        return sequence instanceof String text
                ? StringUtils.rightPad("", length, text)
                : ValueTrees.rebuilt(sequence, Theme.repeated(Values.parts(sequence), length));
    }
}
