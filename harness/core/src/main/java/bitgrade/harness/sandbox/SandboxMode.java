package bitgrade.harness.sandbox;

/** Whether workers run inside bubblewrap. */
public enum SandboxMode {
    AUTO,
    REQUIRED,
    OFF
}
