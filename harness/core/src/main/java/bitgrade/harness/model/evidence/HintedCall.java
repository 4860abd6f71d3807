package bitgrade.harness.model.evidence;

/** A failing call, with the known mistake that explains it. */
public record HintedCall(String call, String hint) {}
