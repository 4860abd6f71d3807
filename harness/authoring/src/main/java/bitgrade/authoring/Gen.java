package bitgrade.authoring;

/**
 * Makes one input from choices, and from nothing else. A failure shrinks by making the choices smaller, so lower
 * choices should give simpler inputs.
 */
@FunctionalInterface
public interface Gen<T> {
    /** The input that these choices stand for. */
    T draw(Choices choices);
}
