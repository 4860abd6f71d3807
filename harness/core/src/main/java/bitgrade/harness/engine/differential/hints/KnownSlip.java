package bitgrade.harness.engine.differential.hints;

/** How a slip behaves on one claim, and the key of its hint. */
public record KnownSlip(String hint, Behaviour behaviour) {}
