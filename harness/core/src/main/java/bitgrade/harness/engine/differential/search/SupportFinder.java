package bitgrade.harness.engine.differential.search;

import bitgrade.harness.engine.differential.exercise.Members;
import bitgrade.harness.engine.differential.search.play.Play;
import bitgrade.harness.engine.differential.search.play.Player;
import bitgrade.harness.engine.differential.search.play.Step;
import bitgrade.harness.engine.differential.search.sequences.SearchSpace;
import bitgrade.harness.engine.differential.search.sequences.SequenceGenerator;
import bitgrade.harness.engine.differential.search.values.Dice;
import bitgrade.worker.wire.FacadeMember;
import bitgrade.worker.wire.Operation;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the few other operations that the check of one member needs, to make its objects and to see what it did. A
 * member that is missing or wrong then costs only the checks that cannot do without it.
 */
record SupportFinder(SearchSpace space, Player player, BitSet lines) {
    private static final int SEQUENCES = 40;
    private static final int ANSWERS_ENOUGH = 9;
    private static final long EFFORT = 2_000_000;

    /** How well some sequences try a member. */
    private record Reach(int lines, Map<Operation, Set<ByteBuffer>> answers) {
        int variety(List<Operation> member) {
            boolean tells = member.stream().allMatch(each -> !each.isVoid() && !each.givesObjects());
            return Math.min(
                    ANSWERS_ENOUGH,
                    answers.entrySet().stream()
                            .filter(each -> tells == member.contains(each.getKey()))
                            .mapToInt(each -> each.getValue().size())
                            .max()
                            .orElse(0));
        }

        boolean isNearlyAsGoodAs(Reach whole, List<Operation> member) {
            return 10 * lines >= 9 * whole.lines
                    && 3 * variety(member) >= 2 * whole.variety(member)
                    && (lines > 0 || whole.lines == 0);
        }
    }

    /** With the member's own operations. */
    List<Operation> of(List<Operation> member) {
        List<Operation> support = new ArrayList<>(space.callable());
        Reach whole = reach(member, support);
        // The last to be tried is the likeliest to stay: the observer that takes nothing and tells most.
        List<Operation> others = support.stream()
                .filter(each -> !member.contains(each))
                .sorted(Comparator.<Operation, Boolean>comparing(
                                each -> each.member().kind() == FacadeMember.Kind.CONSTRUCTOR)
                        .thenComparing(each -> (each.parameterTypes().length == 0)
                                != (each.member().kind() == FacadeMember.Kind.CONSTRUCTOR))
                        .thenComparingInt(each ->
                                whole.answers.getOrDefault(each, Set.of()).size()))
                .toList();
        for (Operation other : others) {
            List<Operation> fewer =
                    support.stream().filter(each -> !each.equals(other)).toList();
            if (reach(member, fewer).isNearlyAsGoodAs(whole, member)) {
                support = fewer;
            }
        }
        return support;
    }

    private Reach reach(List<Operation> member, List<Operation> allowed) {
        SequenceGenerator generator = new SequenceGenerator(space, allowed, new Dice(0));
        BitSet reached = new BitSet();
        Map<Operation, Set<ByteBuffer>> answers = new HashMap<>();
        long end = player.effort() + EFFORT;
        boolean called = false;
        for (int i = 0; i < SEQUENCES && player.effort() < end; i++) {
            Play play = player.play(generator.around(member.get(i % member.size())));
            member.stream()
                    .filter(play.features()::containsKey)
                    .map(play.features()::get)
                    .forEach(reached::or);
            called |= play.callsAny(member);
            noteAnswers(play, member, answers);
        }
        reached.and(lines);
        return new Reach(reached.cardinality() + (called ? 1 : 0), answers);
    }

    /** Of the member's own calls, and of later ones on the objects that it made or was called on. */
    private static void noteAnswers(Play play, List<Operation> member, Map<Operation, Set<ByteBuffer>> answers) {
        Set<Integer> touched = new HashSet<>();
        for (int i = 0; i < play.steps().size(); i++) {
            Step step = play.steps().get(i);
            boolean own = member.contains(step.operation());
            if (own || touched.contains(step.receiver())) {
                if (step.operation().givesObjects() || own) {
                    touched.add(step.operation().givesObjects() ? step.result() : step.receiver());
                }
                if (!step.operation().givesObjects() && !Members.isHashCode(step.operation())) {
                    answers.computeIfAbsent(step.operation(), first -> new HashSet<>())
                            .add(ByteBuffer.wrap(play.replies().get(i).answer()));
                }
            }
        }
    }
}
