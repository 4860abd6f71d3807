package bitgrade.harness.compile;

import bitgrade.harness.compile.bytecode.ClassInfo;
import bitgrade.harness.compile.bytecode.Names;
import bitgrade.harness.text.Texts;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Explains a missing solution by what comes closest to one. */
record NearMiss(Build build, Texts texts, Class<?> api) {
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
                .map(file -> texts.get(file.reason(), fullName(), file.path()));
    }

    private Optional<String> withoutImplements() {
        List<Method> wanted = Signatures.wanted(api);
        List<String> names = wanted.stream().map(Method::getName).toList();
        // Several exercises may share method names such as encode, so a class that solves another is no near miss.
        return first(info -> Names.simple(info.name()).startsWith(api.getSimpleName()))
                .or(() -> first(info -> !names.isEmpty() && info.methodNames().containsAll(names)))
                .map(info -> say("missing.implements", info) + " "
                        + texts.get("signatures", api.getSimpleName(), Signatures.shown(wanted)));
    }

    private Optional<ClassInfo> first(Predicate<ClassInfo> test) {
        return build.own.values().stream()
                .filter(ClassInfo::isConcrete)
                .filter(test)
                .filter(info -> build.hierarchy.above(info.name()).stream()
                        .allMatch(type -> build.own.containsKey(type.name())))
                .findFirst();
    }

    private String say(String key, ClassInfo info) {
        return texts.get(key, fullName(), Names.shown(info.name()));
    }

    private String fullName() {
        return Names.shown(api.getName());
    }
}
