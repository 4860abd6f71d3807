package bitgrade.harness.judge;

/** A check asks the reference something that its recording does not hold. An error, so that no check catches it. */
final class NotRecorded extends Error {
    NotRecorded() {
        super("not recorded", null, false, false);
    }
}
