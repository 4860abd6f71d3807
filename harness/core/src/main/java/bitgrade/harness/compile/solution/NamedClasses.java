package bitgrade.harness.compile.solution;

import bitgrade.harness.compile.rounds.BuildResult;
import bitgrade.harness.compile.selection.FailedFile;
import bitgrade.harness.model.exercise.SolutionSpec;
import bitgrade.harness.support.classfile.BinaryNames;
import bitgrade.harness.support.classfile.ClassInfo;
import bitgrade.harness.support.text.Messages;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** A student's top-level classes that have a wanted name, in any package but one in which that name is wanted too. */
record NamedClasses(BuildResult build, SolutionSpec wanted, List<SolutionSpec> all) {
    private static final int NEAR = 2;

    List<ClassInfo> compiled() {
        return build.own.values().stream().filter(info -> fits(info.name())).toList();
    }

    List<FailedFile> failed() {
        return build.failures().stream()
                .filter(failure -> !build.own.containsKey(
                        failure.file().nameOf(failure.file().types().get(0))))
                .filter(failure -> failure.file().types().stream()
                        .map(failure.file()::nameOf)
                        .anyMatch(this::fits))
                .toList();
    }

    SolutionLookup.Missing missing(Messages messages) {
        return build.leftOut.stream()
                .filter(file -> file.path().endsWith("/" + wanted.simpleName() + ".java")
                        || file.path().equals(wanted.simpleName() + ".java"))
                .findFirst()
                .map(file -> messages.get("missing.class.left-out", wanted.simpleName(), file.path()))
                .or(() -> nearest()
                        .map(name -> messages.get("missing.class.near", wanted.simpleName(), BinaryNames.shown(name))))
                .map(message -> new SolutionLookup.Missing(message, false))
                .orElseGet(() -> new SolutionLookup.Missing(messages.get("missing.class", wanted.simpleName()), true));
    }

    /** Named nearly alike, nested in another class, or alone in the file that the wanted one should be in. */
    private Optional<String> nearest() {
        String simple = wanted.simpleName().toLowerCase(Locale.ROOT);
        return build.own.keySet().stream()
                .filter(name -> all.stream()
                        .noneMatch(other -> BinaryNames.simple(name).equals(other.simpleName())
                                && name.equals(BinaryNames.topLevel(name))))
                .filter(name -> {
                    String own = BinaryNames.simple(name).toLowerCase(Locale.ROOT);
                    return own.contains(simple)
                            || LevenshteinDistance.getDefaultInstance().apply(own, simple)
                                    <= Math.min(NEAR, simple.length() / 3)
                            || ("/" + build.pathOf(name)).endsWith("/" + wanted.simpleName() + ".java");
                })
                .findFirst();
    }

    private boolean fits(String name) {
        return name.equals(wanted.name())
                || (name.equals(BinaryNames.topLevel(name))
                        && BinaryNames.simple(name).equals(wanted.simpleName())
                        && all.stream().noneMatch(other -> other.name().equals(name)));
    }
}
