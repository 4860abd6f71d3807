package bitgrade.harness.engine.differential.pack;

import static java.nio.charset.StandardCharsets.UTF_8;

import bitgrade.harness.support.text.UserError;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Writer;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.apache.commons.io.FilenameUtils;

/** Compiles a pack against the running grader. Its author is trusted, so this happens in the grader's own process. */
final class PackCompiler extends ForwardingJavaFileManager<StandardJavaFileManager> {
    /** A kit and a bundle must run on Java 17, whichever JDK made them. */
    private static final List<String> OPTIONS = List.of("--release", "17", "-proc:none", "-g", "-parameters");

    private static final int MOST_ERRORS = 10;

    private final Map<String, byte[]> classes = new TreeMap<>();
    private final Map<String, String> homes = new TreeMap<>();
    private final List<String> givenClasses = new ArrayList<>();
    private final Map<String, byte[]> library;

    private static final class LibraryClass extends SimpleJavaFileObject {
        private final String path;
        private final byte[] bytes;

        LibraryClass(String path, byte[] bytes) {
            super(uri(path), Kind.CLASS);
            this.path = path;
            this.bytes = bytes;
        }

        @Override
        public InputStream openInputStream() {
            return new ByteArrayInputStream(bytes);
        }
    }

    private PackCompiler(StandardJavaFileManager standard, Map<String, byte[]> library) throws IOException {
        super(standard);
        this.library = library;
        // Or javac would compile the api's sources again, which the grader's jar holds.
        standard.setLocation(StandardLocation.SOURCE_PATH, List.of());
    }

    /** Compiles the sources among these files, which are UTF-8, against the class files of a library. */
    static PackCompiler run(Map<String, byte[]> files, Map<String, byte[]> library) throws IOException {
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        if (javac == null) {
            throw new UserError("This Java has no compiler. Run bitgrade on a JDK.");
        }
        List<JavaFileObject> sources = files.entrySet().stream()
                .filter(file -> file.getKey().endsWith(".java"))
                .map(file -> source(file.getKey(), new String(file.getValue(), UTF_8)))
                .toList();
        DiagnosticCollector<JavaFileObject> problems = new DiagnosticCollector<>();
        try (PackCompiler output = new PackCompiler(javac.getStandardFileManager(null, Locale.ROOT, UTF_8), library)) {
            if (!javac.getTask(Writer.nullWriter(), output, problems, OPTIONS, null, sources)
                    .call()) {
                throw new UserError("It does not compile as Java 17. Mend these errors:\n"
                        + problems.getDiagnostics().stream()
                                .filter(problem -> problem.getKind() == Diagnostic.Kind.ERROR)
                                .limit(MOST_ERRORS)
                                .map(PackCompiler::shown)
                                .collect(Collectors.joining("\n")));
            }
            return output;
        }
    }

    /** The class files by their paths in a jar. */
    Map<String, byte[]> classes() {
        return classes;
    }

    /** For the path of each source, the folder of its package. */
    Map<String, String> homes() {
        return homes;
    }

    /** The paths of those whose sources lie in a folder {@code given}. */
    List<String> givenClasses() {
        return givenClasses;
    }

    @Override
    public Iterable<JavaFileObject> list(
            Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse) throws IOException {
        List<JavaFileObject> found = new ArrayList<>();
        super.list(location, packageName, kinds, recurse).forEach(found::add);
        String folder = packageName.isEmpty() ? "" : packageName.replace('.', '/') + "/";
        library.forEach((path, bytes) -> {
            if (location.equals(StandardLocation.CLASS_PATH)
                    && FilenameUtils.getPath(path).equals(folder)) {
                found.add(new LibraryClass(path, bytes));
            }
        });
        return found;
    }

    @Override
    public String inferBinaryName(Location location, JavaFileObject file) {
        return file instanceof LibraryClass own
                ? FilenameUtils.removeExtension(own.path).replace('/', '.')
                : super.inferBinaryName(location, file);
    }

    @Override
    public JavaFileObject getJavaFileForOutput(
            Location location, String className, JavaFileObject.Kind kind, FileObject source) {
        String path = className.replace('.', '/') + kind.extension;
        homes.put(pathOf(source), FilenameUtils.getPath(path));
        if (CourseFolders.isGiven(pathOf(source))) {
            givenClasses.add(path);
        }
        return new SimpleJavaFileObject(uri(path), kind) {
            @Override
            public OutputStream openOutputStream() {
                return new ByteArrayOutputStream() {
                    @Override
                    public void close() {
                        classes.put(path, toByteArray());
                    }
                };
            }
        };
    }

    private static JavaFileObject source(String path, String text) {
        return new SimpleJavaFileObject(uri(path), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return text;
            }
        };
    }

    private static String shown(Diagnostic<? extends JavaFileObject> error) {
        String place = error.getSource() == null ? "" : pathOf(error.getSource()) + ":" + error.getLineNumber() + ": ";
        return place + error.getMessage(Locale.ROOT);
    }

    private static String pathOf(FileObject file) {
        return file.getName().substring(1);
    }

    private static URI uri(String path) {
        try {
            return new URI("pack", null, "/" + path, null);
        } catch (URISyntaxException e) {
            throw new UserError(path + " has a name that javac cannot take. Rename it.", e);
        }
    }
}
