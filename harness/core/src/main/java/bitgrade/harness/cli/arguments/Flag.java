package bitgrade.harness.cli.arguments;

import java.util.Locale;

/** The flags. Each command lists those that it accepts. */
public enum Flag {
    ASSIGNMENT(
            "NAME|FILE", "a built-in assignment or a JSON file (default: " + CommandArguments.DEFAULT_ASSIGNMENT + ")"),
    PACK("DIR|JAR", "your own exercises, which are then the default assignment; may be repeated"),
    SUITE("DIR|ZIP", "a project with JUnit tests and a model solution, likewise; may be repeated"),
    ONLY("ID,ID", "only these exercises of the assignment"),
    SEED("N", "the seed of the random cases (default: the assignment's)"),
    LANG("en|fr", "the language of statements and feedback"),
    OUT("DIR", "the folder for the results (default: ./" + CommandArguments.DEFAULT_OUT + ")"),
    FOR("SERVICE", "gradescope or classroom50 (required)"),
    WATCH("", "check again on each save, until Ctrl-C"),
    TEMPLATES("DIR", "a folder of templates that override those of the pages"),
    SANDBOX("MODE", "auto, required or off (default: auto)"),
    ROSTER("FILE", "a Moodle grading worksheet or Canvas gradebook to fill in"),
    ROSTER_COLUMN("NAME", "the Canvas column to fill (default: the assignment's name)"),
    SHARD("K/N", "grade only part K of N, to be put together by merge"),
    BEFORE("DATE", "grade each git clone's last commit by then (a date alone: the end of that day)"),
    JOBS("N", "students graded at once (default: one for each core)");

    final String value;
    final String purpose;

    Flag(String value, String purpose) {
        this.value = value;
        this.purpose = purpose;
    }

    boolean mayRepeat() {
        return this == PACK || this == SUITE;
    }

    boolean takesValue() {
        return !value.isEmpty();
    }

    String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    @Override
    public String toString() {
        return "--" + word();
    }
}
