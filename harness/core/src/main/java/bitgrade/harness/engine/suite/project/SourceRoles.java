package bitgrade.harness.engine.suite.project;

import bitgrade.harness.compile.selection.PathConventions;
import bitgrade.harness.compile.syntax.SourceOutline;
import bitgrade.harness.support.classfile.BinaryNames;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A project's sources, told apart by their content. The tests include their helpers. */
public record SourceRoles(List<SourceOutline> tests, List<SourceOutline> given, List<SourceOutline> model) {
    private static final Pattern GIVEN = Pattern.compile("(.*/)?given/.*");
    private static final Pattern MAIN = Pattern.compile("(.*/)?src/main/.*");
    private static final Pattern TEST_LIBRARY =
            Pattern.compile("\\bimport\\s+(static\\s+)?(org\\.(junit|assertj|hamcrest)|junit\\.framework)\\.");
    private static final Pattern TEST_FOLDER = Pattern.compile("(.*/)?tests?/.*");

    public static SourceRoles of(List<SourceOutline> outlines, Map<String, String> texts) {
        List<SourceOutline> left = new ArrayList<>(outlines);
        left.removeIf(file -> file.types().isEmpty());
        List<SourceOutline> tests = take(left, file -> file.content() == SourceOutline.Content.TESTS);
        List<SourceOutline> given =
                take(left, file -> GIVEN.matcher(file.path()).matches());
        Predicate<SourceOutline> mayHelpTests =
                file -> !MAIN.matcher(file.path()).matches();
        tests.addAll(take(
                left,
                mayHelpTests.and(file -> PathConventions.inTestFolder(file.path(), file.packageName())
                        || TEST_LIBRARY
                                .matcher(Objects.requireNonNull(texts.get(file.path())))
                                .find())));
        boolean modelIsElsewhere =
                left.stream().anyMatch(file -> !TEST_FOLDER.matcher(file.path()).matches());
        for (int known = -1; known != tests.size(); ) {
            known = tests.size();
            Set<String> names = namesOf(tests);
            List<SourceOutline> others = List.copyOf(left);
            tests.addAll(take(
                    left,
                    mayHelpTests.and(file -> !Collections.disjoint(file.supertypes(), names)
                            || (looksLikeAHelper(file, modelIsElsewhere)
                                    && others.stream()
                                            .noneMatch(other -> !looksLikeAHelper(other, modelIsElsewhere)
                                                    && !Collections.disjoint(
                                                            other.words(), namesOf(List.of(file))))))));
        }
        return new SourceRoles(tests, given, left);
    }

    /** The binary names of their top-level classes. */
    public static SortedSet<String> typesOf(List<SourceOutline> files) {
        return files.stream()
                .flatMap(file -> file.types().stream().map(file::nameOf))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static boolean looksLikeAHelper(SourceOutline file, boolean modelIsElsewhere) {
        return file.types()
                        .get(0)
                        .name()
                        .matches("Test[A-Z].*|.*[a-z]Test(s|er|Utils?|Helpers?|Base|Case|Data)?|GradedTest.*")
                || file.packageName().startsWith("com.gradescope")
                || (modelIsElsewhere && TEST_FOLDER.matcher(file.path()).matches());
    }

    private static Set<String> namesOf(List<SourceOutline> files) {
        return typesOf(files).stream().map(BinaryNames::simple).collect(Collectors.toSet());
    }

    private static List<SourceOutline> take(List<SourceOutline> from, Predicate<SourceOutline> wanted) {
        List<SourceOutline> taken = new ArrayList<>(from.stream().filter(wanted).toList());
        from.removeAll(taken);
        return taken;
    }
}
