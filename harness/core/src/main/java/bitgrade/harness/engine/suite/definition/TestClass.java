package bitgrade.harness.engine.suite.definition;

import java.util.List;

/**
 * A top-level class of tests, which is one exercise.
 *
 * @param needs the classes of the solution that its tests use
 * @param statement the project's own, or else empty
 */
public record TestClass(String className, List<String> needs, String statement, List<ProvenTest> tests) {}
