package bitgrade.harness.engine.suite.proof;

import bitgrade.harness.compile.syntax.SourceOutline;
import bitgrade.harness.engine.suite.definition.ProvenTest;
import bitgrade.harness.support.classfile.BinaryNames;
import bitgrade.harness.support.text.Excerpts;
import bitgrade.harness.support.text.PrintableText;
import bitgrade.worker.suite.ListedTest;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** Gives the tests that JUnit listed their ids and their places in the sources. */
public record TestPlaces(List<SourceOutline> outlines, Map<String, String> texts) {
    /** In the order of the source, which JUnit's is not, and each without a budget yet. */
    List<ProvenTest> describe(String testClass, List<ListedTest> listed) {
        Map<String, Integer> runs = new HashMap<>();
        Map<String, Long> totals =
                listed.stream().collect(Collectors.groupingBy(test -> stem(testClass, test), Collectors.counting()));
        boolean weighted = listed.stream().anyMatch(test -> test.weight() > 0);
        List<ProvenTest> tests = new ArrayList<>();
        for (ListedTest test : listed) {
            String stem = stem(testClass, test);
            int run = runs.merge(stem, 1, Integer::sum);
            String id = test.repeated() || totals.getOrDefault(stem, 0L) > 1 ? stem + "[" + run + "]" : stem;
            tests.add(new ProvenTest(
                    id,
                    PrintableText.line(Excerpts.ends(test.name())),
                    weighted ? Math.max(0, test.weight()) : 1,
                    test.hidden(),
                    placeOf(test),
                    List.of(test.uniqueId()),
                    0,
                    List.of()));
        }
        return tests.stream()
                .sorted(Comparator.comparing((ProvenTest test) -> test.place().path())
                        .thenComparingInt(test -> test.place().firstLine()))
                .toList();
    }

    /** The lines of a method of this file. */
    public ProvenTest.Place placeOf(SourceOutline file, SourceOutline.MethodText method) {
        String text = Objects.requireNonNull(texts.get(file.path()));
        return new ProvenTest.Place(file.path(), lineAt(text, method.start()), lineAt(text, method.end() - 1));
    }

    /** Of overloads, the one with an annotation: the other may be the source of its arguments. */
    ProvenTest.Place placeOf(ListedTest test) {
        for (SourceOutline file : outlines) {
            String text = Objects.requireNonNull(texts.get(file.path()));
            String home = file.packageName().isEmpty() ? "" : file.packageName() + ".";
            Optional<SourceOutline.MethodText> found = file.types().stream()
                    .flatMap(type -> type.methods().stream())
                    .filter(method -> method.name().equals(test.method())
                            && test.declarer().equals(home + method.owner()))
                    .min(Comparator.comparing(method -> text.charAt(method.start()) != '@'));
            if (found.isPresent()) {
                return placeOf(file, found.get());
            }
        }
        return new ProvenTest.Place("", 0, 0);
    }

    /** The method's name, after those of any nested classes. */
    static String stem(String testClass, ListedTest test) {
        String nested = test.owner().startsWith(testClass + "$")
                ? BinaryNames.shown(test.owner().substring(testClass.length() + 1)) + "."
                : "";
        return nested + PrintableText.line(test.method());
    }

    private static int lineAt(String text, int offset) {
        return (int) (text.substring(0, offset) + "x").lines().count();
    }
}
