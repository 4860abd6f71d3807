package bitgrade.harness.engine.differential.rubric;

import bitgrade.authoring.Bound;
import bitgrade.authoring.Cases;
import bitgrade.authoring.Claim;
import bitgrade.authoring.Trial;
import bitgrade.authoring.content.AutomaticTrial;
import bitgrade.harness.engine.differential.cases.Case;
import bitgrade.harness.engine.differential.cases.Part;
import bitgrade.harness.engine.differential.exercise.Members;
import bitgrade.worker.wire.FacadeMember;
import bitgrade.worker.wire.Operations;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.IntFunction;

/** Finds the parts of a property by letting it state its claims. No input is made, and no solution is called. */
final class PartsTrial<S> implements Trial<S>, AutomaticTrial {
    private final Class<S> api;
    private final Set<Part> parts = EnumSet.noneOf(Part.class);

    private PartsTrial(Class<S> api) {
        this.api = api;
    }

    /** Only the first for a property that cannot be split, such as one that needs a set-up or the reference to get that far. */
    static Set<Part> partsOf(Class<?> api, Class<?> checks, Method property) {
        PartsTrial<?> trial = new PartsTrial<>(api);
        try {
            Constructor<?> constructor = checks.getDeclaredConstructor();
            constructor.setAccessible(true);
            property.setAccessible(true);
            property.invoke(constructor.newInstance(), trial);
        } catch (ReflectiveOperationException | IllegalArgumentException | LinkageError cannotTell) {
            trial.parts.clear();
        }
        return trial.parts.contains(Part.TYPICAL) ? trial.parts : EnumSet.of(Part.TYPICAL);
    }

    @Override
    public S reference() {
        return api.cast(java.lang.reflect.Proxy.newProxyInstance(
                api.getClassLoader(), new Class<?>[] {api}, (proxy, method, arguments) -> {
                    throw new IllegalStateException("The reference is not at hand");
                }));
    }

    @Override
    public <I> Claim<S, I> forAll(Cases<I> cases) {
        parts.addAll(Case.partsOf(cases));
        return new Claim<>() {
            @Override
            public void agrees(BiFunction<S, I, ?> call) {}

            @Override
            public void agreesOrRejects(BiFunction<S, I, ?> call) {}

            @Override
            public void holds(BiConsumer<S, I> judge) {}
        };
    }

    @Override
    public <I> Claim<S, I> growing(Bound bound, int from, int to, IntFunction<I> family) {
        return forAll(Cases.<I>of().edges(List::of));
    }

    /** A member has edges if it, or what makes or changes its objects, takes arguments. */
    @Override
    public void agreesOn(String member) {
        parts.add(Part.TYPICAL);
        if (new Operations(api)
                .all().stream()
                        .filter(each -> each.parameterTypes().length > 0 && !Members.isMain(each))
                        .anyMatch(each -> member.equals(ALL_MEMBERS)
                                || each.member().name().equals(member)
                                || (FacadeMember.isFacade(api) && (each.isVoid() || each.givesObjects())))) {
            parts.add(Part.EDGES);
        }
    }
}
