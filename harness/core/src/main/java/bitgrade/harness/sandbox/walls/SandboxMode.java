package bitgrade.harness.sandbox.walls;

/** Whether workers run inside bubblewrap. */
public enum SandboxMode {
    AUTO,
    REQUIRED,
    OFF
}
