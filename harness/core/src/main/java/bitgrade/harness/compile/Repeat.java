package bitgrade.harness.compile;

/** A class that was left out of one file, as another has it too. */
record Repeat(String name, String firstPath, String path, boolean differs) {}
