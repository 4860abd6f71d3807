package bitgrade.exercises.searching;

/** A pattern, and a text to find it in. */
public record Search(String pattern, String text) {}
