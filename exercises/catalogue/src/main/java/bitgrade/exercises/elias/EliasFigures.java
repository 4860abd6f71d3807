package bitgrade.exercises.elias;

import bitgrade.api.Elias;
import bitgrade.authoring.FailedCall;
import bitgrade.authoring.Figure;
import bitgrade.authoring.Illustrator;
import bitgrade.exercises.steps.StepTable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Cuts a code into its groups, and the input of a decoder into its codes. */
public final class EliasFigures implements Illustrator<Elias> {
    /** The bits of the right code up to {@code end}, and the number that they write. */
    private record Group(Object number, int end) {}

    @Override
    public List<Figure> draw(FailedCall<Elias> call) {
        if (call.expected() == null) {
            return List.of();
        }
        return switch (call.method()) {
            case "gamma" -> compare(call, gammaGroups(call), "figure.gamma");
            case "omega" -> compare(call, omegaGroups(call), "figure.omega");
            case "decodeGamma" -> codes(call, call.reference()::gamma);
            case "decodeOmega" -> codes(call, call.reference()::omega);
            default -> List.of();
        };
    }

    private static List<Group> gammaGroups(FailedCall<Elias> call) {
        BigInteger n = call.argument(0, BigInteger.class);
        int end = call.expected(String.class).orElseThrow().length();
        int digits = call.reference().beta(n).length();
        return List.of(new Group(digits, end - digits), new Group(n, end));
    }

    /** A code without its last group is a shorter code, which the reference can read. */
    private static List<Group> omegaGroups(FailedCall<Elias> call) {
        String code = call.expected(String.class).orElseThrow();
        List<Group> groups = new ArrayList<>(List.of(new Group(StepTable.NONE, code.length())));
        int end = code.length() - 1;
        while (end > 0) {
            BigInteger number =
                    call.reference().decodeOmega(code.substring(0, end) + "0").get(0);
            groups.add(0, new Group(number, end));
            end -= call.reference().beta(number).length();
        }
        return groups;
    }

    private static List<Figure> compare(FailedCall<Elias> call, List<Group> groups, String caption) {
        String right = call.expected(String.class).orElseThrow();
        StepTable table = new StepTable("figure.group", "figure.writes", "figure.rightBits", "figure.yourBits");
        int from = 0;
        for (int i = 0; i < groups.size(); i++) {
            Group group = groups.get(i);
            int start = from;
            int end = i == groups.size() - 1 ? Integer.MAX_VALUE : group.end();
            Optional<String> yours = call.actual(String.class).map(bits -> slice(bits, start, end));
            table.add(
                    List.of(group.number()),
                    List.of(slice(right, start, end)),
                    yours.stream().toList());
            from = group.end();
        }
        return table.captioned(caption);
    }

    private static String slice(String bits, int from, int to) {
        return StepTable.bits(bits.substring(Math.min(from, bits.length()), Math.min(to, bits.length())));
    }

    private static List<Figure> codes(FailedCall<Elias> call, Function<BigInteger, String> coder) {
        List<?> right = call.expected(List.class).orElseThrow();
        List<?> yours = call.actual() instanceof List<?> numbers ? numbers : List.of();
        if (right.size() > StepTable.MAX_STEPS) {
            return List.of();
        }
        StepTable table = new StepTable("figure.code", "figure.bits", "figure.rightNumber", "figure.yourNumber");
        for (int i = 0; i < right.size(); i++) {
            table.add(
                    List.of(coder.apply((BigInteger) right.get(i))),
                    List.of(right.get(i)),
                    i < yours.size() ? List.of(yours.get(i)) : List.of());
        }
        return table.captioned("figure.codes");
    }
}
