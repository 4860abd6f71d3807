package bitgrade.harness.compile.selection;

/** A class that was left out of one file, as another has it too. */
public record DuplicateClass(String name, String firstPath, String path, boolean differs) {}
