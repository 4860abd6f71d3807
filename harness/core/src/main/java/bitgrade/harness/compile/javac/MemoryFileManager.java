package bitgrade.harness.compile.javac;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardLocation;

/** Shows the compiler the JDK, the jars and the given classes, and keeps what it writes. */
final class MemoryFileManager extends ForwardingJavaFileManager<JavaFileManager> {
    private static final int OUTPUT_BYTES_AT_MOST = 32 << 20;

    private final Map<String, List<JavaFileObject>> packages = new HashMap<>();
    private final Map<String, byte[]> written = new TreeMap<>();
    private long writtenBytes;

    MemoryFileManager(JavaFileManager jdk, Map<String, byte[]> classPath) {
        super(jdk);
        classPath.forEach((name, bytes) -> packages.computeIfAbsent(
                        name.substring(0, Math.max(0, name.lastIndexOf('.'))), key -> new ArrayList<>())
                .add(new OutputClass(name, bytes)));
    }

    Map<String, byte[]> written() {
        return written;
    }

    @Override
    public Iterable<JavaFileObject> list(
            Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse) throws IOException {
        if (location != StandardLocation.CLASS_PATH) {
            return super.list(location, packageName, kinds, recurse);
        }
        List<JavaFileObject> found = new ArrayList<>();
        if (kinds.contains(JavaFileObject.Kind.CLASS)) {
            super.list(location, packageName, Set.of(JavaFileObject.Kind.CLASS), recurse)
                    .forEach(found::add);
            found.addAll(packages.getOrDefault(packageName, List.of()));
        }
        return found;
    }

    @Override
    public String inferBinaryName(Location location, JavaFileObject file) {
        return file instanceof OutputClass own ? own.binaryName : super.inferBinaryName(location, file);
    }

    @Override
    public JavaFileObject getJavaFileForOutput(
            Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
        return new OutputClass(className, new byte[0]);
    }

    private final class OutputClass extends SimpleJavaFileObject {
        private final String binaryName;
        private final byte[] bytes;

        OutputClass(String binaryName, byte[] bytes) {
            super(URI.create("memory:///Class.class"), Kind.CLASS);
            this.binaryName = binaryName;
            this.bytes = bytes;
        }

        @Override
        public String getName() {
            return binaryName.replace('.', '/') + ".class";
        }

        @Override
        public InputStream openInputStream() {
            return new ByteArrayInputStream(bytes);
        }

        @Override
        public OutputStream openOutputStream() {
            return new ByteArrayOutputStream() {
                @Override
                public void close() {
                    writtenBytes += size();
                    if (writtenBytes > OUTPUT_BYTES_AT_MOST) {
                        throw new IllegalStateException("Too much output");
                    }
                    written.put(binaryName, toByteArray());
                }
            };
        }
    }
}
