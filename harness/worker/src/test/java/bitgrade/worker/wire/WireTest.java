package bitgrade.worker.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bitgrade.worker.codec.WireException;
import bitgrade.worker.codec.WireInput;
import bitgrade.worker.codec.WireOutput;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class WireTest {
    sealed interface Shape {
        record Dot(int x) implements Shape {}

        record Pair(Shape first, Shape second) implements Shape {}

        record Group(List<Shape> members) implements Shape {}
    }

    enum Colour {
        RED,
        GREEN
    }

    record Everything(
            boolean flag,
            byte small,
            char letter,
            long wide,
            double real,
            String text,
            BigInteger big,
            int[][] grid,
            byte[] bytes,
            Set<Colour> colours,
            Map<String, Optional<Long>> map,
            Shape shape) {}

    interface Echo {
        Everything echo(Everything value);
    }

    interface Shapes {
        Shape shape();
    }

    private static final Everything SAMPLE = new Everything(
            true,
            (byte) -128,
            'ÿ',
            Long.MIN_VALUE,
            -0.0,
            "é\ud800\0",
            BigInteger.TEN.pow(40).negate(),
            new int[][] {{Integer.MIN_VALUE}, {}},
            new byte[] {-1, 0},
            Set.of(Colour.GREEN),
            Map.of("some", Optional.of(7L), "none", Optional.empty()),
            new Shape.Pair(new Shape.Dot(1), new Shape.Group(List.of(new Shape.Dot(2)))));

    private final Operation echo = new Operations(Echo.class).of(Echo.class.getMethods()[0]);
    private final Operation shape = new Operations(Shapes.class).of(Shapes.class.getMethods()[0]);

    @Test
    void everyKindOfValueArrivesAsItLeft() {
        Operation.Answer answer = echo.readAnswer(echo.writeAnswer(SAMPLE, new WireOutput()));

        assertThat(answer.value()).usingRecursiveComparison().isEqualTo(SAMPLE);
        assertThat(answer.holdsNull()).isFalse();
    }

    @Test
    void aNullDeepInsideIsNoticed() {
        byte[] bytes = shape.writeAnswer(new Shape.Pair(new Shape.Dot(1), null), new WireOutput());

        assertThat(shape.readAnswer(bytes).holdsNull()).isTrue();
    }

    @Test
    void aChangedArgumentIsNoticed() {
        Operation.Arguments arguments = echo.readCall(
                echo.writeCall(new CallHeader(CallHeader.SOLUTION, 0, 0), new Object[] {SAMPLE}, new WireOutput()));
        assertThat(arguments.changed()).isFalse();

        ((Everything) arguments.values()[0]).grid()[0][0]++;

        assertThat(arguments.changed()).isTrue();
    }

    @Test
    void cyclicAndExponentiallySharedValuesAreTooLarge() {
        List<Shape> members = new ArrayList<>();
        members.add(new Shape.Group(members));
        Shape shared = new Shape.Dot(0);
        for (int i = 0; i < 60; i++) {
            shared = new Shape.Pair(shared, shared);
        }

        for (Shape endless : List.of(members.get(0), shared)) {
            assertThatThrownBy(() -> shape.writeAnswer(endless, new WireOutput(1 << 20)))
                    .isInstanceOfSatisfying(
                            WireException.class, e -> assertThat(e.isTooLarge()).isTrue());
        }
    }

    @Test
    void forgedNestingIsRefusedBeforeTheStackOverflows() {
        byte[] pairsWithoutEnd = new byte[1 << 20];
        Arrays.fill(pairsWithoutEnd, (byte) 2);

        assertThatThrownBy(() -> shape.readAnswer(pairsWithoutEnd)).isInstanceOf(WireException.class);
    }

    @Test
    void damagedAnswersGiveAValueOrAWireException() {
        fuzz(echo.writeAnswer(SAMPLE, new WireOutput()), echo::readAnswer);
    }

    @Test
    void damagedRepliesGiveAReplyOrAWireException() {
        Reply reply = new Reply(
                CallOutcome.THREW,
                7,
                new byte[] {1},
                new byte[] {2},
                new byte[] {3},
                ExceptionKind.ARITHMETIC,
                "detail",
                List.of(new Reply.Frame("A.b", "A.java", 3)),
                "printed");

        fuzz(reply.write(new WireOutput()).toByteArray(), bytes -> Reply.read(new WireInput(bytes)));
    }

    private static void fuzz(byte[] valid, Consumer<byte[]> decoder) {
        Random random = new Random(1);
        int refused = 0;
        int rounds = 100_000;
        for (int round = 0; round < rounds; round++) {
            byte[] bytes =
                    Arrays.copyOf(valid, random.nextInt(4) == 0 ? 1 + random.nextInt(2 * valid.length) : valid.length);
            for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
                int from = random.nextInt(bytes.length);
                int to = Math.min(bytes.length, from + (random.nextInt(8) == 0 ? 10 : 1));
                Arrays.fill(bytes, from, to, (byte) (random.nextBoolean() ? random.nextInt(6) : random.nextInt(256)));
            }
            try {
                decoder.accept(bytes);
            } catch (WireException expected) {
                refused++;
            }
        }
        assertThat(refused).as("the damage reaches both outcomes").isBetween(rounds / 10, rounds - rounds / 100);
    }
}
