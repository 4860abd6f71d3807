package bitgrade.harness.engine.suite.kit;

import bitgrade.harness.compile.selection.SourceExcision;
import bitgrade.harness.compile.syntax.SourceOutline;
import bitgrade.harness.engine.suite.definition.ProvenTest;
import bitgrade.harness.engine.suite.definition.TestClass;
import bitgrade.harness.engine.suite.project.SourceRoles;
import bitgrade.harness.engine.suite.proof.SuiteProof;
import bitgrade.harness.engine.suite.proof.TestPlaces;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The sources of a suite's tests without those that a kit does not run. Every line stays where it was. */
final class VisibleTests {
    private static final Pattern COMMENT_LINE = Pattern.compile("\\s*(//|/?\\*).*");

    private final Map<String, List<String>> lines = new TreeMap<>();
    private final Map<ProvenTest.Place, String> helpers = new LinkedHashMap<>();
    private final StringBuilder removed = new StringBuilder();

    VisibleTests(SuiteProof proof, List<ProvenTest> shown) {
        Map<String, String> texts = proof.suite().tests().texts();
        texts.forEach(
                (path, text) -> lines.put(path, new ArrayList<>(text.lines().toList())));
        Set<ProvenTest.Place> tests = Stream.concat(
                        proof.suite().classes().stream()
                                .flatMap(each -> each.tests().stream())
                                .map(ProvenTest::place),
                        proof.uncounted().stream().map(SuiteProof.Uncounted::place))
                .collect(Collectors.toSet());
        Set<ProvenTest.Place> kept = shown.stream().map(ProvenTest::place).collect(Collectors.toSet());
        TestPlaces places = new TestPlaces(proof.build().roles().tests(), texts);
        for (SourceOutline file : places.outlines()) {
            file.types().stream().flatMap(type -> type.methods().stream()).forEach(method -> {
                ProvenTest.Place place = places.placeOf(file, method);
                if (tests.contains(place) && !kept.contains(place)) {
                    remove(place, method, file, texts);
                } else if (!tests.contains(place)
                        && isPlainHelper(Objects.requireNonNull(texts.get(file.path()))
                                .substring(method.start(), method.end()))) {
                    helpers.put(place, method.name());
                }
            });
        }
        removeUnusedHelpers();
        removeUnusedClasses(proof, kept);
    }

    /** By path. */
    SortedMap<String, String> texts() {
        SortedMap<String, String> texts = new TreeMap<>();
        lines.forEach((path, own) -> texts.put(path, String.join("\n", own) + "\n"));
        return texts;
    }

    /** All that was taken out. */
    String removed() {
        return removed.toString();
    }

    boolean has(String path, int line) {
        List<String> own = lines.getOrDefault(path, List.of());
        return line >= 1 && line <= own.size() && !own.get(line - 1).isBlank();
    }

    /** Only its own characters go from the lines that it shares with other code. */
    private void remove(
            ProvenTest.Place place, SourceOutline.MethodText method, SourceOutline file, Map<String, String> texts) {
        String text = Objects.requireNonNull(texts.get(file.path()));
        int from = method.start() - (text.lastIndexOf('\n', method.start()) + 1);
        int to = method.end() - (text.lastIndexOf('\n', method.end() - 1) + 1);
        List<String> own = Objects.requireNonNull(lines.get(file.path()));
        for (int line = place.firstLine(); line <= place.lastLine(); line++) {
            StringBuilder rest = new StringBuilder(own.get(line - 1));
            SourceExcision.blank(
                    rest, line == place.firstLine() ? from : 0, line == place.lastLine() ? to : rest.length());
            own.set(line - 1, rest.toString().isBlank() ? "" : rest.toString());
        }
        removed.append(text, method.start(), method.end()).append('\n');
        removeCommentBefore(place, own);
    }

    private static void removeCommentBefore(ProvenTest.Place place, List<String> own) {
        for (int line = place.firstLine() - 1;
                line >= 1
                        && own.get(place.firstLine() - 1).isEmpty()
                        && COMMENT_LINE.matcher(own.get(line - 1)).matches();
                line--) {
            own.set(line - 1, "");
        }
    }

    /** One that has no annotation and overrides nothing, so that only a call or a string can name it. */
    private static boolean isPlainHelper(String method) {
        return method.matches("(?s)(private|(public )?static)\\b.*\\n.*");
    }

    /** Such as the source of a hidden test's arguments. */
    private void removeUnusedHelpers() {
        Optional<ProvenTest.Place> unused = helpers.keySet().stream()
                .filter(place -> isOnlyForRemoved(Objects.requireNonNull(helpers.get(place)), 1))
                .findFirst();
        unused.ifPresent(place -> {
            helpers.remove(place);
            List<String> own = Objects.requireNonNull(lines.get(place.path()));
            own.subList(place.firstLine() - 1, place.lastLine()).replaceAll(line -> {
                removed.append(line).append('\n');
                return "";
            });
            removeCommentBefore(place, own);
            removeUnusedHelpers();
        });
    }

    private boolean isOnlyForRemoved(String name, int declarations) {
        Pattern word = word(name);
        return word.matcher(removed).find()
                && lines.values().stream()
                                .flatMap(List::stream)
                                .flatMap(line -> word.matcher(line).results())
                                .count()
                        == declarations;
    }

    /** A file whose tests are all gone goes too, unless another names it. */
    private void removeUnusedClasses(SuiteProof proof, Set<ProvenTest.Place> kept) {
        Set<String> inKit = proof.suite().classes().stream()
                .filter(each -> each.tests().stream().anyMatch(test -> kept.contains(test.place())))
                .map(TestClass::className)
                .collect(Collectors.toSet());
        Set<String> withTests = Stream.concat(
                        proof.suite().classes().stream().map(TestClass::className),
                        proof.uncounted().stream().map(SuiteProof.Uncounted::testClass))
                .collect(Collectors.toSet());
        for (SourceOutline file : proof.build().roles().tests()) {
            Set<String> types = SourceRoles.typesOf(List.of(file));
            boolean named = proof.build().roles().tests().stream()
                    .anyMatch(other -> !other.equals(file)
                            && file.types().stream()
                                    .anyMatch(type -> other.words().contains(type.name())));
            if (!named && Collections.disjoint(types, inKit) && !Collections.disjoint(types, withTests)) {
                removed.append(String.join("\n", Objects.requireNonNull(lines.remove(file.path()))));
            }
        }
    }

    private static Pattern word(String name) {
        return Pattern.compile("\\b" + Pattern.quote(name) + "\\b");
    }
}
