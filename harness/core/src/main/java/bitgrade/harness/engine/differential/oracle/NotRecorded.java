package bitgrade.harness.engine.differential.oracle;

/** A check asks the reference something that its recording does not hold. An error, so that no check catches it. */
public final class NotRecorded extends Error {
    public NotRecorded() {
        super("not recorded", null, false, false);
    }
}
