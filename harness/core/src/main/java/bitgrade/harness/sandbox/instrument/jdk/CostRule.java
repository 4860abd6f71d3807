package bitgrade.harness.sandbox.instrument.jdk;

import bitgrade.harness.support.text.Resources;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.objectweb.asm.Type;

/** One line of {@code costs.txt}. */
public record CostRule(List<Class<?>> types, List<String> methods, Pattern operands, List<Charge> charges) {
    public static final List<CostRule> ALL = Resources.rows(CostRule.class, "costs.txt").stream()
            .map(CostRule::parse)
            .toList();

    /** A method of the runtime's costs, and what it is given. */
    public record Charge(String method, List<String> arguments) {
        public boolean needsResult() {
            return arguments.contains("result");
        }
    }

    /** The rule for a call on something that is all of these types. */
    public static Optional<CostRule> find(List<Class<?>> ownerTypes, String name, String descriptor) {
        return ALL.stream()
                .filter(rule -> rule.methods.contains(name) || rule.methods.contains("*"))
                .filter(rule ->
                        rule.types.stream().anyMatch(type -> ownerTypes.stream().anyMatch(type::isAssignableFrom)))
                .filter(rule -> rule.operands.matcher(shapeOf(descriptor)).matches())
                .findFirst();
    }

    private static String shapeOf(String descriptor) {
        return Arrays.stream(Type.getArgumentTypes(descriptor))
                .map(type -> type.getSort() >= Type.ARRAY ? "o" : type.getSort() == Type.INT ? "i" : "x")
                .collect(Collectors.joining());
    }

    private static CostRule parse(String line) {
        String[] columns = line.split("\\|", -1);
        return new CostRule(
                Resources.words(columns[0]).stream()
                        .<Class<?>>flatMap(name -> JdkClasses.named(name.replace('.', '/')).stream())
                        .toList(),
                Resources.words(columns[1]),
                Pattern.compile(columns[2].strip()),
                Resources.words(columns[3]).stream()
                        .map(charge -> List.of(charge.split("[(,)]")))
                        .map(parts -> new Charge(parts.get(0), parts.subList(1, parts.size())))
                        .toList());
    }
}
