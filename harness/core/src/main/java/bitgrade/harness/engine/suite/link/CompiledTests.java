package bitgrade.harness.engine.suite.link;

import bitgrade.harness.compile.syntax.CompileProblem;
import bitgrade.harness.engine.suite.definition.ProvenTest;
import bitgrade.worker.wire.CallOutcome;
import bitgrade.worker.wire.Reply;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * As much of the tests as compiles against one solution.
 *
 * @param gaps by the number that stands in each excised body, less {@link #FIRST_NUMBER}
 */
public record CompiledTests(Map<String, byte[]> classes, List<Gap> gaps) {
    /** Those below it are the numbers of the student's own methods. */
    static final int FIRST_NUMBER = 1 << 24;

    /**
     * A part of the tests that was taken out.
     *
     * @param line that of its error, or 0 for a whole file
     * @param cause the error that it follows from, which may lie in a member that was taken out before
     */
    public record Gap(String path, int line, boolean isBody, CompileProblem cause) {}

    /** The gap that costs a test before it is run. */
    public Optional<Gap> in(ProvenTest test) {
        return gaps.stream()
                .filter(gap -> gap.line == 0
                        ? gap.path.equals(test.place().path())
                        : test.place().holds(gap.path, gap.line))
                .findFirst();
    }

    /** The gap that stopped a test. The worker is not trusted to name one. */
    public Optional<Gap> reachedBy(Reply reply) {
        int number =
                reply.outcome() == CallOutcome.NOT_COMPILED ? NumberUtils.toInt(reply.detail(), 0) - FIRST_NUMBER : -1;
        return number >= 0 && number < gaps.size() ? Optional.of(gaps.get(number)) : Optional.empty();
    }

    /** A missing member or file that may be why JUnit could not start a test. */
    public Optional<Gap> around(ProvenTest test) {
        return gaps.stream()
                .filter(gap -> !gap.isBody)
                .min(Comparator.comparing(gap -> !gap.path.equals(test.place().path())));
    }
}
