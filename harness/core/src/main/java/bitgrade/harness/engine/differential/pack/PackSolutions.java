package bitgrade.harness.engine.differential.pack;

import bitgrade.authoring.Slip;
import bitgrade.harness.support.text.UserError;
import java.util.List;
import java.util.function.Predicate;

/** The classes of a pack that implement one exercise. */
record PackSolutions(Class<?> reference, List<Class<?>> slips) {
    /** A class that implements a narrower one of the pack's exercises belongs to that one. */
    static PackSolutions of(Class<?> api, List<Class<?>> apis, List<Class<?>> classes) {
        List<Class<?>> all = prefer(
                ExerciseDiscovery.implementing(api, classes),
                type -> apis.stream()
                        .noneMatch(
                                other -> other != api && api.isAssignableFrom(other) && other.isAssignableFrom(type)));
        List<Class<?>> unmarked = all.stream()
                .filter(type -> !type.isAnnotationPresent(Slip.class))
                .toList();
        if (unmarked.isEmpty()) {
            throw new UserError(api.getName() + " has no reference. Write a class " + api.getSimpleName()
                    + "Reference that implements it, or if it is no exercise, do not make it public.");
        }
        // The parts of a linked structure may implement the interface too.
        List<Class<?>> whole = prefer(
                prefer(unmarked, type -> type.getNestHost() == type || !all.contains(type.getNestHost())),
                ExerciseValidator::hasConstructor);
        Class<?> reference = prefer(whole, type -> type.getSimpleName().endsWith("Reference"))
                .get(0);
        boolean clear = whole.size() == 1 || reference.getSimpleName().endsWith("Reference");
        if (!clear || !whole.stream().allMatch(type -> type.isAssignableFrom(reference))) {
            throw new UserError("Several classes implement " + api.getName() + ": " + ExerciseDiscovery.names(whole)
                    + ". Name the right one " + api.getSimpleName()
                    + "Reference, and mark the others @Slip or move them out of the pack.");
        }
        return new PackSolutions(
                reference,
                all.stream()
                        .filter(type -> type.isAnnotationPresent(Slip.class))
                        .toList());
    }

    private static List<Class<?>> prefer(List<Class<?>> classes, Predicate<Class<?>> test) {
        List<Class<?>> better = classes.stream().filter(test).toList();
        return better.isEmpty() ? classes : better;
    }
}
