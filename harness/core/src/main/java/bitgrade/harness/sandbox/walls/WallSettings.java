package bitgrade.harness.sandbox.walls;

/**
 * Which walls are to stand around a submission.
 *
 * @param allowList false only to test the walls behind it; no flag turns it off
 */
public record WallSettings(SandboxMode sandbox, boolean allowList, WorkerUser user) {
    public static WallSettings of(SandboxMode sandbox) {
        return new WallSettings(sandbox, true, WorkerUser.SAME);
    }
}
