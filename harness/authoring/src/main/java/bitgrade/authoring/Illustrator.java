package bitgrade.authoring;

import java.util.List;

/**
 * Draws the smallest failing call of a check. It needs a constructor without arguments.
 *
 * <p>It has no say in the grade: if it throws, there are no figures. Students get it in their kit, where the reference
 * is a recording, so it holds no solution, and its calls to the reference never depend on what the student answered.
 *
 * @param <S> the exercise's interface
 */
public interface Illustrator<S> {
    /** The figures, of which the first four are shown; none for a call that is better left undrawn. */
    List<Figure> draw(FailedCall<S> call);
}
