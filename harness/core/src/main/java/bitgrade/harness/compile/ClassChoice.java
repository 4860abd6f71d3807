package bitgrade.harness.compile;

import bitgrade.harness.compile.bytecode.ClassInfo;
import bitgrade.harness.compile.bytecode.Hierarchy;
import bitgrade.harness.compile.bytecode.Names;
import bitgrade.harness.intake.Submission;
import bitgrade.harness.text.Texts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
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

    private final SourceChoice sources;

    /** The class is known only by the name of its file. */
    record Corrupt(byte[] bytes, Failure failure) {
        boolean couldBe(String name) {
            return Layout.stem(failure.file().path()).equals(name.substring(name.lastIndexOf('.') + 1));
        }
    }

    ClassChoice(List<Submission.ClassFile> files, SourceChoice sources, Api api, Texts texts, Notes notes) {
        this.sources = sources;
        List<ClassInfo> parsed = new ArrayList<>();
        for (Submission.ClassFile file : files) {
            ClassInfo.read(file.path(), file.bytes()).ifPresentOrElse(parsed::add, () -> addCorrupt(file, api, texts));
        }
        parsed.removeIf(info -> api.owns(info.name()) || isIgnored(info.path(), info.name()));
        Set<String> tests = parsed.stream()
                .filter(ClassChoice::usesTestLibrary)
                .map(info -> Names.topLevel(info.name()))
                .collect(Collectors.toSet());
        parsed.removeIf(info -> tests.contains(Names.topLevel(info.name())));
        parsed.sort(Layout.likeliestFirst(
                ClassInfo::path, info -> ("." + info.name()).endsWith("." + Layout.stem(info.path()))));
        for (ClassInfo info : parsed) {
            ClassInfo first = chosen.putIfAbsent(info.name(), info);
            if (first != null && !Arrays.equals(first.bytes(), info.bytes())) {
                notes.add("note.twice", Names.shown(info.name()), first.path(), info.path());
            }
        }
        findDefects(texts);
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

    private boolean isIgnored(String path, String name) {
        String packageName = Names.packageOf(name);
        return name.endsWith("-info")
                || Api.inReservedPackage(name)
                || Layout.inTestFolder(path, packageName)
                || sources.declared.contains(name)
                || sources.declared.contains(Names.topLevel(name))
                || (!sources.chosen.isEmpty() && Layout.inBuildOutput(path, packageName));
    }

    private static boolean usesTestLibrary(ClassInfo info) {
        return info.mentions().stream().anyMatch(name -> TEST_LIBRARIES.stream().anyMatch(name::startsWith));
    }

    private void addCorrupt(Submission.ClassFile file, Api api, Texts texts) {
        String stem = Layout.stem(file.path());
        Corrupt unread = new Corrupt(file.bytes(), Failure.ofClass(file.path(), stem, texts.get("class.corrupt")));
        String outer = "." + Names.topLevel(stem);
        boolean replaced = sources.declared.stream().anyMatch(name -> ("." + name).endsWith(outer))
                || api.files().keySet().stream()
                        .anyMatch(name -> file.path().endsWith(name.replace('.', '/') + ".class"));
        if (!replaced && !isIgnored(file.path(), stem)) {
            corrupt.add(unread);
        }
    }

    private void findDefects(Texts texts) {
        int running = Runtime.version().feature();
        for (ClassInfo info : new Hierarchy(chosen.values()).cyclic()) {
            addDefect(info, texts.get("class.cycle", Names.shown(info.name())));
        }
        for (ClassInfo info : chosen.values()) {
            if (info.release() > running) {
                addDefect(info, texts.get("class.too-new", info.release(), running));
            } else if (info.usesPreview()) {
                addDefect(info, texts.get("class.preview", info.release()));
            }
        }
    }

    private void addDefect(ClassInfo info, String message) {
        defects.put(info.name(), Failure.ofClass(info.path(), info.name(), message));
    }
}
