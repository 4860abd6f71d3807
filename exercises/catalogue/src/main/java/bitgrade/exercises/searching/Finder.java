package bitgrade.exercises.searching;

/** Calls the {@code find} of an exercise. */
@FunctionalInterface
public interface Finder<S> {
    int find(S solution, String pattern, CharSequence text);

    default int answer(S solution, Search search) {
        return find(solution, search.pattern(), search.text());
    }
}
