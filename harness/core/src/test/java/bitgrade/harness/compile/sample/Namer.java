package bitgrade.harness.compile.sample;

/** A sample exercise with a nested type. */
public interface Namer {
    record Name(String text) {}

    Name name();
}
