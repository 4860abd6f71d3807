package bitgrade.harness.model.assignment;

import bitgrade.harness.support.text.UserError;

/**
 * What the course holds students' code to.
 *
 * @param release the Java release
 * @param mustCompile whether an error inside one method costs the whole of each exercise that needs its file
 * @param runDisabled whether a suite's disabled tests count
 */
public record CourseRules(int release, boolean mustCompile, boolean runDisabled) {
    public static final int OLDEST_RELEASE = 17;
    public static final CourseRules DEFAULT = new CourseRules(Runtime.version().feature(), false, false);

    private static final int BETWEEN_LONG_TERM_RELEASES = 4;

    /** The oldest long-term release that will do, as services keep no others. */
    public int jdkToInstall() {
        return release + Math.floorMod(OLDEST_RELEASE - release, BETWEEN_LONG_TERM_RELEASES);
    }

    /** Throws if this JDK cannot compile for the release. */
    public void requireJdk() {
        if (release > Runtime.version().feature()) {
            throw new UserError(
                    "The course uses Java " + release + ", and the JDK in " + System.getProperty("java.home")
                            + " is too old: it is Java " + Runtime.version().feature() + ". Install a JDK " + release
                            + " or later, and point JAVA_HOME at it.");
        }
    }
}
