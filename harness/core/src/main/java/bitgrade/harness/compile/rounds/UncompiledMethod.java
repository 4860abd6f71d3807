package bitgrade.harness.compile.rounds;

import bitgrade.harness.model.evidence.CompileError;
import java.util.List;

/**
 * A method whose body does not compile. A call that reaches it is stopped.
 *
 * @param message says so, with the first error
 * @param errors the root causes, which may lie in an import or in another file
 */
public record UncompiledMethod(String name, String message, List<CompileError> errors) {}
