package bitgrade.harness.engine;

/** The failing call of a check, to be made again under a student's own debugger. Grading never makes it. */
public interface FailingCall {
    String exercise();

    String check();

    /** Makes the call in this JVM, with no wall and no limit, on the classes as the loader gives them. */
    void run(ClassLoader loader) throws ReflectiveOperationException;
}
