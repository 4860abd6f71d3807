package bitgrade.authoring;

import bitgrade.authoring.content.Types;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An interface to implement, its reference solution and its checks.
 *
 * <p>The package of the checks also holds {@code statement.md}, whose first heading is the title, and {@code
 * messages.properties}, which names each check under the name of its method. Where exercises share a package, files
 * named after the interface come first: {@code Sort.md} and {@code Sort.properties}.
 */
public final class Exercise {
    private final String id;
    private final Class<?> api;
    private final Class<?> reference;
    private final Class<?> checks;
    private final List<Class<?>> slips;
    private final List<String> barred;
    private final @Nullable Class<? extends Illustrator<?>> illustrator;
    private final boolean keepsState;

    private Exercise(
            String id,
            Class<?> api,
            Class<?> reference,
            Class<?> checks,
            List<Class<?>> slips,
            List<String> barred,
            @Nullable Class<? extends Illustrator<?>> illustrator,
            boolean keepsState) {
        this.id = id;
        this.api = api;
        this.reference = reference;
        this.checks = checks;
        this.slips = slips;
        this.barred = barred;
        this.illustrator = illustrator;
        this.keepsState = keepsState;
    }

    /** An exercise whose checks are the JUnit Jupiter tests in {@code checks}. */
    public static <S> Exercise of(String id, Class<S> api, Class<? extends S> reference, Class<?> checks) {
        return new Exercise(id, api, reference, checks, List.of(), List.of(), null, Types.hasState(reference));
    }

    /** This exercise with the known mistakes that {@code holder} declares as nested {@link Slip} classes. */
    public Exercise withSlips(Class<?> holder) {
        List<Class<?>> declared = Arrays.stream(holder.getDeclaredClasses())
                .filter(nested -> nested.isAnnotationPresent(Slip.class))
                .sorted(Comparator.comparing(Class::getName))
                .toList();
        return withSlips(declared);
    }

    /** This exercise with these {@link Slip} classes as its known mistakes. */
    public Exercise withSlips(List<Class<?>> classes) {
        return new Exercise(id, api, reference, checks, List.copyOf(classes), barred, illustrator, keepsState);
    }

    /**
     * This exercise with JDK methods that its solutions may not call, such as {@code java.lang.Math.sqrt}. A list of
     * simple type names bars one overload alone: {@code java.lang.String.indexOf(String, int)}.
     */
    public Exercise barring(String... methods) {
        List<String> names =
                Arrays.stream(methods).map(name -> name.replace(", ", ",")).toList();
        return new Exercise(id, api, reference, checks, slips, names, illustrator, keepsState);
    }

    /** This exercise with figures beside its counterexamples. */
    public Exercise illustratedBy(Class<? extends Illustrator<?>> drawer) {
        return new Exercise(id, api, reference, checks, slips, barred, drawer, keepsState);
    }

    /**
     * This exercise, with a solution that is meant to remember its calls, as a stack does; each case then gets a new
     * one. That is taken for granted when the reference has instance fields.
     */
    public Exercise keepingState(boolean keeps) {
        return new Exercise(id, api, reference, checks, slips, barred, illustrator, keeps);
    }

    /** Whether each case gets a new solution; see {@link #keepingState}. */
    public boolean keepsState() {
        return keepsState;
    }

    /** The name that {@code --only} and assignment files use. */
    public String id() {
        return id;
    }

    /** The interface that students implement. */
    public Class<?> api() {
        return api;
    }

    /** The model solution. */
    public Class<?> reference() {
        return reference;
    }

    /** The class whose tests are the checks. */
    public Class<?> checks() {
        return checks;
    }

    /** The known mistakes; see {@link #withSlips(List)}. */
    public List<Class<?>> slips() {
        return slips;
    }

    /** The JDK methods that solutions may not call; see {@link #barring}. */
    public List<String> barred() {
        return barred;
    }

    /** What draws the figures, if anything does. */
    public Optional<Class<? extends Illustrator<?>>> illustrator() {
        return Optional.ofNullable(illustrator);
    }
}
