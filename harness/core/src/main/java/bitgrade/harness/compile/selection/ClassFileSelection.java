package bitgrade.harness.compile.selection;

import bitgrade.harness.compile.syntax.CompileProblem;
import bitgrade.harness.model.submission.SkippedFile.Reason;
import bitgrade.harness.model.submission.Submission;
import bitgrade.harness.support.classfile.BinaryNames;
import bitgrade.harness.support.classfile.ClassGraph;
import bitgrade.harness.support.classfile.ClassInfo;
import bitgrade.harness.support.text.Messages;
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
public final class ClassFileSelection {
    private static final List<String> TEST_LIBRARIES = List.of("org.junit.", "org.testng.", "junit.framework.");

    /** By binary name, the defective ones included. */
    public final Map<String, ClassInfo> chosen = new TreeMap<>();

    /** What is wrong with some of the chosen classes, by binary name. */
    public final Map<String, FailedFile> defects = new TreeMap<>();

    /** The files that do not parse. */
    public final List<Corrupt> corrupt = new ArrayList<>();

    public final List<UnusedFile> leftOut = new ArrayList<>();

    public final List<DuplicateClass> repeats = new ArrayList<>();
    private final SourceSelection sources;

    /** The class is known only by the name of its file. */
    public record Corrupt(byte[] bytes, FailedFile failure) {
        public boolean couldBe(String name) {
            return PathConventions.stem(failure.file().path()).equals(name.substring(name.lastIndexOf('.') + 1));
        }
    }

    public ClassFileSelection(
            Submission submission, SourceSelection sources, ProvidedClasses api, int release, Messages messages) {
        this.sources = sources;
        List<ClassInfo> parsed = new ArrayList<>();
        for (Submission.ClassFile file : submission.classes()) {
            ClassInfo.read(file.path(), file.bytes())
                    .ifPresentOrElse(parsed::add, () -> addCorrupt(file, api, messages));
        }
        parsed.removeIf(info -> api.owns(info.name()) || isSuperseded(info.name()));
        Set<String> tests = parsed.stream()
                .filter(ClassFileSelection::usesTestLibrary)
                .map(info -> BinaryNames.topLevel(info.name()))
                .collect(Collectors.toSet());
        parsed.sort(PathConventions.plainestFirst(
                ClassInfo::path, info -> ("." + info.name()).endsWith("." + PathConventions.stem(info.path()))));
        for (ClassInfo info :
                new CopyEvidence(submission).ranked(parsed, ClassInfo::name, ClassInfo::path, file -> true)) {
            Optional<Reason> reason = tests.contains(BinaryNames.topLevel(info.name()))
                    ? Optional.of(Reason.TEST)
                    : misplaced(info.path(), info.name());
            reason.ifPresentOrElse(key -> leftOut.add(UnusedFile.of(key, info)), () -> choose(info));
        }
        findDefects(release, messages);
    }

    private void choose(ClassInfo info) {
        ClassInfo first = chosen.putIfAbsent(info.name(), info);
        boolean forAnotherRelease = info.path().contains("META-INF/versions/");
        if (first != null && !forAnotherRelease && !Arrays.equals(first.bytes(), info.bytes())) {
            repeats.add(new DuplicateClass(BinaryNames.shown(info.name()), first.path(), info.path(), true));
            leftOut.add(UnusedFile.of(Reason.COPY, info));
        }
    }

    public Map<String, byte[]> usable() {
        Map<String, byte[]> usable = new TreeMap<>();
        chosen.forEach((name, info) -> usable.put(name, info.bytes()));
        usable.keySet().removeAll(defects.keySet());
        return usable;
    }

    public List<FailedFile> failures() {
        return Stream.concat(defects.values().stream(), corrupt.stream().map(Corrupt::failure))
                .toList();
    }

    private boolean isSuperseded(String name) {
        return name.endsWith("-info")
                || sources.declared.contains(name)
                || sources.declared.contains(BinaryNames.topLevel(name));
    }

    private Optional<Reason> misplaced(String path, String name) {
        if (ProvidedClasses.inReservedPackage(name)) {
            return Optional.of(Reason.RESERVED_PACKAGE);
        }
        if (PathConventions.inTestFolder(path, BinaryNames.packageOf(name))) {
            return Optional.of(Reason.TEST);
        }
        boolean stale = !sources.chosen.isEmpty() && PathConventions.inBuildOutput(path, BinaryNames.packageOf(name));
        return stale ? Optional.of(Reason.BUILD_OUTPUT) : Optional.empty();
    }

    private static boolean usesTestLibrary(ClassInfo info) {
        return info.mentions().stream().anyMatch(name -> TEST_LIBRARIES.stream().anyMatch(name::startsWith));
    }

    private void addCorrupt(Submission.ClassFile file, ProvidedClasses api, Messages messages) {
        String stem = PathConventions.stem(file.path());
        Corrupt unread = new Corrupt(
                file.bytes(), FailedFile.ofClass(stem, CompileProblem.of(file.path(), messages.get("class.corrupt"))));
        String outer = "." + BinaryNames.topLevel(stem);
        boolean replaced = sources.declared.stream().anyMatch(name -> ("." + name).endsWith(outer))
                || api.files().keySet().stream()
                        .anyMatch(name -> file.path().endsWith(name.replace('.', '/') + ".class"));
        if (!replaced && !isSuperseded(stem) && misplaced(file.path(), stem).isEmpty()) {
            corrupt.add(unread);
        }
    }

    private void findDefects(int release, Messages messages) {
        for (ClassInfo info : new ClassGraph(chosen.values()).cyclic()) {
            addDefect(info, messages.get("class.cycle", BinaryNames.shown(info.name())), 0);
        }
        for (ClassInfo info : chosen.values()) {
            if (info.version().release() > release) {
                addDefect(
                        info,
                        messages.get("class.too-new", info.version().release(), release),
                        info.version().release());
            } else if (info.version().usesPreview()) {
                addDefect(info, messages.get("class.preview", info.version().release()), 0);
            }
        }
    }

    private void addDefect(ClassInfo info, String message, int needs) {
        defects.put(info.name(), FailedFile.ofClass(info.name(), CompileProblem.of(info.path(), message, needs)));
    }
}
