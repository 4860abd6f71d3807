package bitgrade.harness.compile.solution;

import bitgrade.harness.model.evidence.CompileError;
import java.util.List;

/** The search for the one class that solves an exercise. Messages say what to do. */
public sealed interface SolutionLookup {
    /** A concrete class with a constructor without arguments, by binary name. */
    record Found(String className) implements SolutionLookup {}

    /**
     * No class can be used, or several could.
     *
     * @param absent whether nothing even comes close to a solution
     */
    record Missing(String message, boolean absent) implements SolutionLookup {}

    /** The solution, or a file that it needs, cannot be made into a class that this JDK runs. */
    record NotCompiled(String message, List<CompileError> errors) implements SolutionLookup {}
}
