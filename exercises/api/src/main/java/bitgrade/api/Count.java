package bitgrade.api;

/** How many times a symbol occurs. */
public record Count(int symbol, int count) {}
