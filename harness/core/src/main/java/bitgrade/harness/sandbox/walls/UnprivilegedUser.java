package bitgrade.harness.sandbox.walls;

import bitgrade.harness.support.text.UserError;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;

/**
 * The wall for a judge that is root: workers run as the user nobody, who owns no file and cannot become root again.
 *
 * @param prefix what goes before the worker's command
 */
record UnprivilegedUser(List<String> prefix) {
    private static final int NOBODY = 65_534;

    /** Lets that user pass through a folder that the judge has just made. */
    static UnprivilegedUser admit(Path home) {
        String setpriv = Stream.of("/usr/bin/setpriv", "/bin/setpriv")
                .filter(path -> Files.isExecutable(Path.of(path)))
                .findFirst()
                .orElseThrow(() -> new UserError(
                        "Workers cannot change their user without setpriv. Install the package util-linux."));
        try {
            if (!Files.getAttribute(home, "unix:uid").equals(0)) {
                throw new UserError("Only root can run workers as another user. Start the grader as root.");
            }
            Files.setPosixFilePermissions(home, PosixFilePermissions.fromString("rwx--x--x"));

        } catch (IOException e) {
            throw new UncheckedIOException("Cannot open " + home + " to the workers' user", e);
        }
        return new UnprivilegedUser(List.of(
                setpriv,
                "--reuid=" + NOBODY,
                "--regid=" + NOBODY,
                "--clear-groups",
                "--inh-caps=-all",
                "--no-new-privs",
                "--"));
    }

    void letRead(Path jar) {
        try {
            Files.setPosixFilePermissions(jar, PosixFilePermissions.fromString("rw-r--r--"));
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot open " + jar + " to the workers' user", e);
        }
    }

    void give(ScratchFolder scratch) throws IOException {
        Files.setAttribute(scratch.path(), "unix:uid", NOBODY);
    }
}
