package bitgrade.harness.engine.suite.wording;

import bitgrade.harness.compile.solution.SolutionLookup;
import bitgrade.harness.compile.syntax.CompileProblem;
import bitgrade.harness.engine.suite.definition.MemberDeclaration;
import bitgrade.harness.engine.suite.definition.ModelOutline;
import bitgrade.harness.model.result.Cause;
import bitgrade.harness.model.result.CheckVerdict;
import bitgrade.harness.support.classfile.BinaryNames;
import bitgrade.harness.support.text.Messages;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Says what a test that does not compile needs, and what the student has. */
public final class MismatchWording {
    /** A statement's calls may have the number of any of its lines. */
    private static final int LINES_OF_A_STATEMENT = 3;

    private final ModelOutline model;
    private final Map<String, SolutionLookup> lookups;
    private final Map<String, byte[]> solution;
    private final Messages messages;

    /** The lookups and the solution's classes are by the names that the tests know. */
    public MismatchWording(
            ModelOutline model, Map<String, SolutionLookup> lookups, Map<String, byte[]> solution, Locale language) {
        this.model = model;
        this.lookups = lookups;
        this.solution = solution;
        this.messages = Messages.of(MismatchWording.class, language);
    }

    public CheckVerdict of(CompileProblem problem) {
        String named = problem.message() + " " + problem.excerpt();
        SolutionLookup lacking = lookups.entrySet().stream()
                .filter(type -> !(type.getValue() instanceof SolutionLookup.Found) && problem.isUnknownName())
                .filter(type -> names(problem.message(), BinaryNames.simple(type.getKey()))
                        || (!problem.message().contains("symbol:") && names(named, BinaryNames.simple(type.getKey()))))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(null);
        if (lacking instanceof SolutionLookup.NotCompiled broken) {
            return CheckVerdict.failed(Cause.NOT_COMPILED, null, broken.message())
                    .compileErrors(broken.errors());
        }
        Optional<ModelOutline.Use> use = model.uses().stream()
                .filter(each -> each.path().equals(problem.path())
                        && Math.abs(each.line() - problem.line()) <= LINES_OF_A_STATEMENT
                        && differs(each))
                .filter(each -> each.line() == problem.line() || names(named, nameOf(each)))
                .min(Comparator.comparing((ModelOutline.Use each) ->
                                !names(problem.message().replaceFirst("(?s)location:.*", ""), nameOf(each)))
                        .thenComparingInt(each -> Math.abs(each.line() - problem.line())));
        String message = lacking instanceof SolutionLookup.Missing missing
                ? missing.message()
                : use.map(this::explain)
                        .orElseGet(() -> messages.get(
                                "mismatch",
                                problem.message().lines().findFirst().orElse("")));
        return CheckVerdict.failed(
                        Cause.NOT_COMPILED, use.map(MismatchWording::nameOf).orElse(null), message)
                .compileErrors(List.of(problem.error()));
    }

    private boolean differs(ModelOutline.Use use) {
        return solution.containsKey(use.owner())
                && !use.member().whole().isEmpty()
                && membersOf(use).stream()
                        .noneMatch(own -> own.whole().equals(use.member().whole()));
    }

    private String explain(ModelOutline.Use use) {
        MemberDeclaration needed = use.member();
        String verb = needed.callable() ? "calls" : "reads";
        List<MemberDeclaration> alike = membersOf(use).stream()
                .filter(own -> own.callable() == needed.callable())
                .toList();
        Optional<MemberDeclaration> sameCall =
                alike.stream().filter(own -> own.brief().equals(needed.brief())).findFirst();
        if (sameCall.isPresent()) {
            return messages.get(verb, needed.whole(), sameCall.get().whole());
        }
        // A member that the tests know under its own name was not meant as this one.
        return alike.stream()
                .filter(own -> own.name().equals(needed.name())
                        || (!own.name().startsWith("<")
                                && !needed.name().startsWith("<")
                                && model.uses().stream()
                                        .noneMatch(
                                                other -> other.member().name().equals(own.name()))))
                .filter(own -> own.descriptor().equals(needed.descriptor())
                        || distance(own.name(), needed.name()) <= needed.name().length() / 2)
                .min(Comparator.comparingInt((MemberDeclaration own) -> distance(own.name(), needed.name()))
                        .thenComparingInt(own -> distance(own.brief(), needed.brief())))
                .map(own -> messages.get(verb, needed.brief(), own.brief()))
                .orElseGet(() -> messages.get(verb + ".none", needed.brief(), BinaryNames.simple(use.owner())));
    }

    private List<MemberDeclaration> membersOf(ModelOutline.Use use) {
        return MemberDeclaration.allOf(use.owner(), solution);
    }

    private static String nameOf(ModelOutline.Use use) {
        return use.member().name().equals("<init>")
                ? BinaryNames.simple(use.owner())
                : use.member().name();
    }

    private static int distance(String one, String other) {
        return LevenshteinDistance.getDefaultInstance()
                .apply(one.toLowerCase(Locale.ROOT), other.toLowerCase(Locale.ROOT));
    }

    private static boolean names(String text, String name) {
        return Pattern.compile("\\b" + Pattern.quote(name) + "\\b")
                .matcher(text)
                .find();
    }
}
