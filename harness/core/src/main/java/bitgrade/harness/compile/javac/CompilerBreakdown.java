package bitgrade.harness.compile.javac;

/** The sources made the compiler crash, or took more than it is allowed. */
public final class CompilerBreakdown extends Exception {
    private final String path;
    private final boolean outOfTime;

    CompilerBreakdown(String path, boolean outOfTime) {
        this.path = path;
        this.outOfTime = outOfTime;
    }

    /** The file that the compiler was working on, or an empty path if that is not known. */
    public String path() {
        return path;
    }

    public boolean outOfTime() {
        return outOfTime;
    }
}
