package bitgrade.harness.compile;

import bitgrade.harness.compile.bytecode.ClassInfo;
import bitgrade.harness.compile.bytecode.Names;
import bitgrade.harness.text.Texts;
import java.lang.reflect.Method;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Explains a missing solution by what comes closest to one, among the interfaces that the assignment asks for. */
record NearMiss(Build build, Texts texts, Class<?> api, List<Class<?>> interfaces) {
    Lookup.Missing explain() {
        return ownCopy()
                .or(() -> build.implementing(api).stream().findFirst().map(info -> say("missing.abstract", info)))
                .or(this::leftOut)
                .or(this::withoutImplements)
                .map(nearMiss -> new Lookup.Missing(nearMiss, false))
                .orElseGet(() -> new Lookup.Missing(texts.get("missing", fullName()), true));
    }

    private Optional<String> ownCopy() {
        for (ClassInfo info : build.own.values()) {
            for (String parent : info.supertypes()) {
                if (Names.simple(parent).equals(api.getSimpleName()) && !parent.equals(api.getName())) {
                    return Optional.of(
                            texts.get("missing.own-copy", fullName(), Names.shown(info.name()), Names.shown(parent)));
                }
            }
        }
        return Optional.empty();
    }

    private Optional<String> leftOut() {
        return build.leftOut.stream()
                .filter(file -> file.supertypes().contains(api.getSimpleName()))
                .findFirst()
                .map(file -> texts.get("missing." + file.reason(), fullName(), file.path()));
    }

    private Optional<String> withoutImplements() {
        Set<String> helpers = helpers();
        return build.own.values().stream()
                .filter(info -> info.isConcrete() && !helpers.contains(info.name()))
                .filter(info -> likeness(info, api) > 0 && !isMeantForAnother(info))
                .max(Comparator.comparingInt(info -> likeness(info, api)))
                .map(info -> say("missing.implements", info) + " "
                        + texts.get("signatures", api.getSimpleName(), Signatures.shown(Signatures.wanted(api))));
    }

    /** All that the solutions of other exercises use, whether or not those compile. */
    private Set<String> helpers() {
        Set<String> helpers = new HashSet<>();
        for (ClassInfo info : build.own.values()) {
            if (!helpers.contains(info.name()) && isMeantForAnother(info)) {
                helpers.addAll(build.hierarchy.neededBy(info.name()));
            }
        }
        Set<String> named = new HashSet<>();
        interfaces.forEach(other -> build.failedSourcesFor(other)
                .forEach(failure -> named.addAll(failure.file().words())));
        build.own.keySet().stream()
                .filter(name -> named.contains(Names.simple(name)))
                .forEach(name -> helpers.addAll(build.hierarchy.neededBy(name)));
        return helpers;
    }

    /** Several exercises share method names such as encode. */
    private boolean isMeantForAnother(ClassInfo info) {
        return build.hierarchy.above(info.name()).stream().anyMatch(build::isOfTheApi)
                || interfaces.stream().anyMatch(other -> likeness(info, other) > likeness(info, api));
    }

    /** 0 for a class that has neither the interface's name nor the names of all its methods. */
    private static int likeness(ClassInfo info, Class<?> wanted) {
        List<Method> methods = Signatures.wanted(wanted);
        boolean named = Names.simple(info.name()).startsWith(wanted.getSimpleName());
        if (!named
                && (methods.isEmpty()
                        || !methods.stream().map(Method::getName).allMatch(info.methodNames()::contains))) {
            return 0;
        }
        boolean exact = methods.stream().map(Signatures::key).allMatch(info.methods()::contains);
        return 1 + (named ? 1 : 0) + (exact ? 2 : 0);
    }

    private String say(String key, ClassInfo info) {
        return texts.get(key, fullName(), Names.shown(info.name()));
    }

    private String fullName() {
        return Names.shown(api.getName());
    }
}
