package bitgrade.harness.compile;

import bitgrade.harness.compile.bytecode.ClassInfo;
import bitgrade.harness.compile.bytecode.Hierarchy;
import bitgrade.harness.compile.bytecode.Names;
import bitgrade.harness.compile.javac.Problem;
import bitgrade.harness.intake.Submission;
import bitgrade.harness.result.SkippedFile.Reason;
import bitgrade.harness.text.Texts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Picks the submitted class files that count, and finds those among them that this JDK cannot run. */
final class ClassChoice {
    private static final List<String> TEST_LIBRARIES = List.of("org.junit.", "org.testng.", "junit.framework.");

    /** By binary name, the defective ones included. */
    final Map<String, ClassInfo> chosen = new TreeMap<>();

    /** What is wrong with some of the chosen classes, by binary name. */
    final Map<String, Failure> defects = new TreeMap<>();

    /** The files that do not parse. */
    final List<Corrupt> corrupt = new ArrayList<>();

    final List<LeftOut> leftOut = new ArrayList<>();

    final List<Repeat> repeats = new ArrayList<>();
    private final SourceChoice sources;

    /** The class is known only by the name of its file. */
    record Corrupt(byte[] bytes, Failure failure) {
        boolean couldBe(String name) {
            return Layout.stem(failure.file().path()).equals(name.substring(name.lastIndexOf('.') + 1));
        }
    }

    ClassChoice(Submission submission, SourceChoice sources, Api api, int release, Texts texts) {
        this.sources = sources;
        List<ClassInfo> parsed = new ArrayList<>();
        for (Submission.ClassFile file : submission.classes()) {
            ClassInfo.read(file.path(), file.bytes()).ifPresentOrElse(parsed::add, () -> addCorrupt(file, api, texts));
        }
        parsed.removeIf(info -> api.owns(info.name()) || isSuperseded(info.name()));
        Set<String> tests = parsed.stream()
                .filter(ClassChoice::usesTestLibrary)
                .map(info -> Names.topLevel(info.name()))
                .collect(Collectors.toSet());
        parsed.sort(Layout.plainestFirst(
                ClassInfo::path, info -> ("." + info.name()).endsWith("." + Layout.stem(info.path()))));
        for (ClassInfo info :
                new CopyEvidence(submission).ranked(parsed, ClassInfo::name, ClassInfo::path, file -> true)) {
            Optional<Reason> reason = tests.contains(Names.topLevel(info.name()))
                    ? Optional.of(Reason.TEST)
                    : misplaced(info.path(), info.name());
            reason.ifPresentOrElse(key -> leftOut.add(LeftOut.of(key, info)), () -> choose(info));
        }
        findDefects(release, texts);
    }

    private void choose(ClassInfo info) {
        ClassInfo first = chosen.putIfAbsent(info.name(), info);
        boolean forAnotherRelease = info.path().contains("META-INF/versions/");
        if (first != null && !forAnotherRelease && !Arrays.equals(first.bytes(), info.bytes())) {
            repeats.add(new Repeat(Names.shown(info.name()), first.path(), info.path(), true));
            leftOut.add(LeftOut.of(Reason.COPY, info));
        }
    }

    Map<String, byte[]> usable() {
        Map<String, byte[]> usable = new TreeMap<>();
        chosen.forEach((name, info) -> usable.put(name, info.bytes()));
        usable.keySet().removeAll(defects.keySet());
        return usable;
    }

    List<Failure> failures() {
        return Stream.concat(defects.values().stream(), corrupt.stream().map(Corrupt::failure))
                .toList();
    }

    private boolean isSuperseded(String name) {
        return name.endsWith("-info")
                || sources.declared.contains(name)
                || sources.declared.contains(Names.topLevel(name));
    }

    private Optional<Reason> misplaced(String path, String name) {
        if (Api.inReservedPackage(name)) {
            return Optional.of(Reason.RESERVED_PACKAGE);
        }
        if (Layout.inTestFolder(path, Names.packageOf(name))) {
            return Optional.of(Reason.TEST);
        }
        boolean stale = !sources.chosen.isEmpty() && Layout.inBuildOutput(path, Names.packageOf(name));
        return stale ? Optional.of(Reason.BUILD_OUTPUT) : Optional.empty();
    }

    private static boolean usesTestLibrary(ClassInfo info) {
        return info.mentions().stream().anyMatch(name -> TEST_LIBRARIES.stream().anyMatch(name::startsWith));
    }

    private void addCorrupt(Submission.ClassFile file, Api api, Texts texts) {
        String stem = Layout.stem(file.path());
        Corrupt unread =
                new Corrupt(file.bytes(), Failure.ofClass(stem, Problem.of(file.path(), texts.get("class.corrupt"))));
        String outer = "." + Names.topLevel(stem);
        boolean replaced = sources.declared.stream().anyMatch(name -> ("." + name).endsWith(outer))
                || api.files().keySet().stream()
                        .anyMatch(name -> file.path().endsWith(name.replace('.', '/') + ".class"));
        if (!replaced && !isSuperseded(stem) && misplaced(file.path(), stem).isEmpty()) {
            corrupt.add(unread);
        }
    }

    private void findDefects(int release, Texts texts) {
        for (ClassInfo info : new Hierarchy(chosen.values()).cyclic()) {
            addDefect(info, texts.get("class.cycle", Names.shown(info.name())), 0);
        }
        for (ClassInfo info : chosen.values()) {
            if (info.release() > release) {
                addDefect(info, texts.get("class.too-new", info.release(), release), info.release());
            } else if (info.usesPreview()) {
                addDefect(info, texts.get("class.preview", info.release()), 0);
            }
        }
    }

    private void addDefect(ClassInfo info, String message, int needs) {
        defects.put(info.name(), Failure.ofClass(info.name(), Problem.of(info.path(), message, needs)));
    }
}
