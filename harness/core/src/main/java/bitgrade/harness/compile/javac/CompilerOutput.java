package bitgrade.harness.compile.javac;

import bitgrade.harness.compile.syntax.CompileProblem;
import java.io.Serializable;
import java.util.List;
import java.util.Map;

/** What one run of the compiler made: class files by binary name if there were no problems, and none otherwise. */
public record CompilerOutput(Map<String, byte[]> classes, List<CompileProblem> problems) implements Serializable {}
