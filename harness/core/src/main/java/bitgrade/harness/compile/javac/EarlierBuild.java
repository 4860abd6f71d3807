package bitgrade.harness.compile.javac;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import bitgrade.harness.compile.syntax.SourceOutline;
import bitgrade.harness.support.classfile.BinaryNames;
import bitgrade.harness.support.files.Digest;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * What the compiler last made of some work, so that the next build parses and compiles only what a change can reach. It holds for one
 * JDK and one release of Java, and never changes what comes out.
 */
public final class EarlierBuild {
    private final Stored before;
    private final Stored now = Stored.empty();

    /** Parses texts, which are by path. */
    public interface Parser {
        List<SourceOutline> outline(Map<String, String> sources) throws CompilerBreakdown;
    }

    /** Compiles texts, which are by path. */
    public interface Javac {
        CompilerOutput compile(Map<String, String> sources, Map<String, byte[]> classPath) throws CompilerBreakdown;
    }

    private record Parsed(String text, SourceOutline outline) implements Serializable {}

    /** The context stands for the class path, and for which types all the files declare. */
    private record Compiled(String text, String context, Map<String, byte[]> classes) implements Serializable {}

    /** By path. */
    private record Stored(Map<String, Parsed> parsed, Map<String, Compiled> compiled) implements Serializable {
        static Stored empty() {
            return new Stored(new HashMap<>(), new HashMap<>());
        }
    }

    private EarlierBuild(Stored before) {
        this.before = before;
    }

    public static EarlierBuild none() {
        return new EarlierBuild(Stored.empty());
    }

    /** From what {@link #bytes} gave. */
    public static EarlierBuild read(byte[] bytes) {
        try {
            return JavacMessage.reader(new ByteArrayInputStream(bytes)).readObject() instanceof Stored stored
                    ? new EarlierBuild(stored)
                    : none();
        } catch (IOException | ClassNotFoundException damaged) {
            return none();
        }
    }

    /** The build that has just been made, for the next. */
    public byte[] bytes() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(now);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** In the order of the paths. */
    public List<SourceOutline> outline(Map<String, String> sources, Parser parser) throws CompilerBreakdown {
        Map<String, SourceOutline> outlines = new TreeMap<>();
        Map<String, String> changed = new TreeMap<>();
        sources.forEach((path, text) -> {
            Parsed earlier = before.parsed.get(path);
            if (earlier != null && earlier.text.equals(text)) {
                outlines.put(path, earlier.outline);
            } else {
                changed.put(path, text);
            }
        });
        if (!changed.isEmpty()) {
            parser.outline(changed).forEach(outline -> outlines.put(outline.path(), outline));
        }
        outlines.forEach((path, outline) ->
                now.parsed.putIfAbsent(path, new Parsed(Objects.requireNonNull(sources.get(path)), outline)));
        return List.copyOf(outlines.values());
    }

    /** There is an outline for each source. Errors are always those of compiling all the sources together. */
    public CompilerOutput compile(
            Map<String, String> sources, List<SourceOutline> outlines, Map<String, byte[]> classPath, Javac javac)
            throws CompilerBreakdown {
        Digest digest = new Digest();
        outlines.forEach(file -> digest.add(file.path(), typesOf(file)));
        new TreeMap<>(classPath).forEach((name, file) -> digest.add(name).bytes(file));
        String context = digest.hex();
        Map<String, String> due = new TreeMap<>(sources);
        Map<String, byte[]> classes = new TreeMap<>();
        for (String path : unaffected(sources, outlines, classPath, context)) {
            due.remove(path);
            classes.putAll(Objects.requireNonNull(before.compiled.get(path)).classes);
        }
        if (!due.isEmpty()) {
            Map<String, byte[]> wider = new TreeMap<>(classPath);
            wider.putAll(classes);
            CompilerOutput output = javac.compile(due, wider);
            if (!output.problems().isEmpty()) {
                return due.size() == sources.size() ? output : javac.compile(sources, classPath);
            }
            classes.putAll(output.classes());
        }
        if (now.compiled.isEmpty()) {
            remember(sources, outlines, context, classes);
        }
        return new CompilerOutput(classes, List.of());
    }

    /** The files that are as they were, and name no type of a file that is not, however indirectly. */
    private List<String> unaffected(
            Map<String, String> sources, List<SourceOutline> outlines, Map<String, byte[]> classPath, String context) {
        List<SourceOutline> left = new ArrayList<>();
        Deque<SourceOutline> affected = new ArrayDeque<>();
        for (SourceOutline file : outlines) {
            Compiled earlier = before.compiled.get(file.path());
            boolean same =
                    earlier != null && earlier.context.equals(context) && earlier.text.equals(sources.get(file.path()));
            (same ? left : affected).add(file);
        }
        while (!affected.isEmpty() && !left.isEmpty()) {
            SourceOutline changed = affected.pop();
            if (typesOf(changed).stream().anyMatch(type -> mayMention(classPath, type))) {
                return List.of();
            }
            List<SourceOutline> users = left.stream()
                    .filter(file -> changed.types().stream()
                            .anyMatch(type -> file.words().contains(type.name())))
                    .toList();
            left.removeAll(users);
            affected.addAll(users);
        }
        return left.stream().map(SourceOutline::path).toList();
    }

    /** Through a class file, a source can use a type that it never names. */
    private static boolean mayMention(Map<String, byte[]> classPath, String type) {
        String name = type.replace('.', '/');
        return name.chars().anyMatch(letter -> letter > '~')
                || classPath.values().stream().anyMatch(file -> new String(file, ISO_8859_1).contains(name));
    }

    /** Nothing, unless each class is plainly that of one file. */
    private void remember(
            Map<String, String> sources, List<SourceOutline> outlines, String context, Map<String, byte[]> classes) {
        if (outlines.stream().flatMap(file -> typesOf(file).stream()).anyMatch(type -> type.contains("$"))) {
            return;
        }
        Map<String, Compiled> byType = new HashMap<>();
        for (SourceOutline file : outlines) {
            Compiled own = new Compiled(Objects.requireNonNull(sources.get(file.path())), context, new TreeMap<>());
            now.compiled.put(file.path(), own);
            typesOf(file).forEach(type -> byType.put(type, own));
        }
        for (Map.Entry<String, byte[]> file : classes.entrySet()) {
            Compiled owner = byType.get(BinaryNames.topLevel(file.getKey()));
            if (owner == null) {
                now.compiled.clear();
                return;
            }
            owner.classes.put(file.getKey(), file.getValue());
        }
    }

    private static List<String> typesOf(SourceOutline file) {
        return file.types().stream().map(file::nameOf).toList();
    }
}
