package bitgrade.harness.engine.suite;

import bitgrade.harness.engine.suite.definition.ProvenTest;
import bitgrade.harness.engine.suite.definition.Suite;
import bitgrade.harness.engine.suite.definition.TestClass;
import bitgrade.harness.model.exercise.CheckDescriptor;
import bitgrade.harness.model.exercise.ExerciseDescriptor;
import bitgrade.harness.model.exercise.Statement;
import bitgrade.harness.model.result.CheckResult;
import bitgrade.harness.support.classfile.BinaryNames;
import bitgrade.harness.support.text.Messages;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** A class of tests, as the rest of the harness knows it. */
public final class SuiteExercise implements ExerciseDescriptor {
    private final String id;
    private final Suite suite;
    private final TestClass testClass;
    private final Map<CheckDescriptor, ProvenTest> tests = new LinkedHashMap<>();

    SuiteExercise(String id, Suite suite, TestClass testClass) {
        this.id = id;
        this.suite = suite;
        this.testClass = testClass;
        testClass
                .tests()
                .forEach(test -> tests.put(
                        new CheckDescriptor(
                                test.id(), CheckResult.Kind.EXAMPLE, test.weight(), language -> test.name()),
                        test));
    }

    Suite suite() {
        return suite;
    }

    TestClass testClass() {
        return testClass;
    }

    ProvenTest testOf(CheckDescriptor check) {
        return Objects.requireNonNull(tests.get(check));
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String engine() {
        return "suite";
    }

    @Override
    public List<CheckDescriptor> checks() {
        return List.copyOf(tests.keySet());
    }

    @Override
    public List<CheckDescriptor> hidden() {
        return tests.keySet().stream().filter(check -> testOf(check).hidden()).toList();
    }

    @Override
    public Statement statement(Locale language) {
        String title = BinaryNames.simple(testClass.className());
        String classes =
                testClass.needs().stream().map(name -> "`" + name + "`").collect(Collectors.joining(", "));
        String task = Messages.of(SuiteExercise.class, language).get("statement", classes, title);
        return new Statement(
                title,
                (testClass.statement().isBlank()
                                ? "# " + title
                                : testClass.statement().strip()) + "\n\n" + task + "\n");
    }
}
