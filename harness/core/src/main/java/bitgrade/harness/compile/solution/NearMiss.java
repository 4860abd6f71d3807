package bitgrade.harness.compile.solution;

import bitgrade.harness.compile.rounds.BuildResult;
import bitgrade.harness.model.exercise.SolutionSpec;
import bitgrade.harness.support.classfile.BinaryNames;
import bitgrade.harness.support.classfile.ClassInfo;
import bitgrade.harness.support.text.Messages;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Explains a missing solution by what comes closest to one, among the interfaces that the assignment asks for. */
record NearMiss(BuildResult build, Messages messages, SolutionSpec api, List<SolutionSpec> interfaces) {
    SolutionLookup.Missing explain() {
        return ownCopy()
                .or(() -> build.implementing(api).stream().findFirst().map(info -> say("missing.abstract", info)))
                .or(this::leftOut)
                .or(this::withoutImplements)
                .map(nearMiss -> new SolutionLookup.Missing(nearMiss, false))
                .orElseGet(() -> new SolutionLookup.Missing(messages.get("missing", fullName()), true));
    }

    private Optional<String> ownCopy() {
        for (ClassInfo info : build.own.values()) {
            for (String parent : info.supertypes()) {
                if (BinaryNames.simple(parent).equals(api.simpleName()) && !parent.equals(api.name())) {
                    return Optional.of(messages.get(
                            "missing.own-copy", fullName(), BinaryNames.shown(info.name()), BinaryNames.shown(parent)));
                }
            }
        }
        return Optional.empty();
    }

    private Optional<String> leftOut() {
        return build.leftOut.stream()
                .filter(file -> file.supertypes().contains(api.simpleName()))
                .findFirst()
                .map(file -> messages.get("missing." + file.reason(), fullName(), file.path()));
    }

    private Optional<String> withoutImplements() {
        Set<String> helpers = helpers();
        return build.own.values().stream()
                .filter(info -> info.isConcrete() && !helpers.contains(info.name()))
                .filter(info -> likeness(info, api) > 0 && !isMeantForAnother(info))
                .max(Comparator.comparingInt(info -> likeness(info, api)))
                .map(info -> say("missing.implements", info) + " "
                        + messages.get("signatures", api.simpleName(), SolutionSpec.shown(api.methods())));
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
                .filter(name -> named.contains(BinaryNames.simple(name)))
                .forEach(name -> helpers.addAll(build.hierarchy.neededBy(name)));
        return helpers;
    }

    /** Several exercises share method names such as encode. */
    private boolean isMeantForAnother(ClassInfo info) {
        return build.hierarchy.above(info.name()).stream().anyMatch(build::isOfTheApi)
                || interfaces.stream()
                        .anyMatch(other -> other.match() == SolutionSpec.Match.BY_NAME
                                ? other.simpleName().equals(BinaryNames.simple(info.name()))
                                : likeness(info, other) > likeness(info, api));
    }

    /** 0 for a class that has neither the interface's name nor the names of all its methods. */
    private static int likeness(ClassInfo info, SolutionSpec wanted) {
        List<ClassInfo.Signature> methods =
                wanted.methods().stream().map(SolutionSpec.Member::signature).toList();
        boolean named = BinaryNames.simple(info.name()).startsWith(wanted.simpleName());
        if (!named
                && (methods.isEmpty()
                        || !methods.stream()
                                .map(ClassInfo.Signature::name)
                                .allMatch(info.members().names()::contains))) {
            return 0;
        }
        boolean exact = info.members().inherited().containsAll(methods);
        return 1 + (named ? 1 : 0) + (exact ? 2 : 0);
    }

    private String say(String key, ClassInfo info) {
        return messages.get(key, fullName(), BinaryNames.shown(info.name()));
    }

    private String fullName() {
        return BinaryNames.shown(api.name());
    }
}
