package bitgrade.harness.engine.suite.definition;

import java.util.List;
import java.util.SortedSet;

/**
 * A suite that has been proved on its model solution. A kit stores it as JSON, so all its sets and maps are sorted.
 *
 * @param permits what the model solution needed beyond the allow-list
 */
public record Suite(
        String name,
        TestSources tests,
        CourseFiles course,
        ModelOutline model,
        SortedSet<String> permits,
        List<TestClass> classes) {
    public Suite proved(SortedSet<String> needed, List<TestClass> found) {
        return new Suite(name, tests, course, model, needed, found);
    }
}
