package bitgrade.harness.engine.differential.pack;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;

/** Serves a pack's classes and texts from memory, so that nothing is left to clean up. */
final class PackClassLoader extends ClassLoader {
    private static final String CLASS = ".class";

    private final Map<String, byte[]> files;
    private final Map<String, byte[]> asWritten;

    PackClassLoader(Map<String, byte[]> given) {
        super(PackClassLoader.class.getClassLoader());
        files = new ConcurrentSkipListMap<>(given);
        // A jar may hold copies of the grader's own classes.
        files.keySet().removeIf(path -> PackClassLoader.class.getClassLoader().getResource(path) != null);
        asWritten = Collections.unmodifiableMap(new TreeMap<>(files));
        files.replaceAll((path, file) -> path.endsWith(CLASS) ? madePublic(file) : file);
    }

    /** Those that it was made with. */
    Map<String, byte[]> files() {
        return asWritten;
    }

    /** Less a library's, in the order of their names, and not initialised. */
    List<Class<?>> classes() {
        Set<String> library = CourseFolders.listed(CourseFolders.LIBRARY, files);
        return files.keySet().stream()
                .filter(path -> path.endsWith(CLASS) && !path.endsWith("-info" + CLASS))
                .map(path -> path.substring(0, path.length() - CLASS.length()).replace('/', '.'))
                .filter(name -> !library.contains(name))
                .<Class<?>>map(this::load)
                .toList();
    }

    boolean wasPublic(Class<?> type) {
        byte[] file = asWritten.get(type.getName().replace('.', '/') + CLASS);
        return file == null || (new ClassReader(file).getAccess() & Opcodes.ACC_PUBLIC) != 0;
    }

    void addFile(String path, byte[] file) {
        files.put(path, file);
    }

    /** A proxy and a solution lie in other packages, whatever their names. A file that is no class fails when it is loaded. */
    private static byte[] madePublic(byte[] file) {
        try {
            byte[] changed = file.clone();
            changed[new ClassReader(file).header + 1] |= Opcodes.ACC_PUBLIC;
            return changed;
        } catch (IllegalArgumentException | IndexOutOfBoundsException unreadable) {
            return file;
        }
    }

    Class<?> add(String name, byte[] classFile) {
        files.put(name.replace('.', '/') + CLASS, classFile);
        return load(name);
    }

    Class<?> load(String name) {
        try {
            return loadClass(name);
        } catch (ClassNotFoundException e) {
            throw new TypeNotPresentException(name, e);
        }
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        byte[] file = files.get(name.replace('.', '/') + CLASS);
        if (file == null) {
            throw new ClassNotFoundException(name);
        }
        return defineClass(name, file, 0, file.length);
    }

    @Override
    @SuppressWarnings("deprecation") // URL.of came with Java 20.
    protected @Nullable URL findResource(String path) {
        byte[] file = files.get(path);
        try {
            return file == null ? null : new URL("pack", "", -1, "/" + path, serving(file));
        } catch (MalformedURLException e) {
            throw new IllegalStateException(e);
        }
    }

    private static URLStreamHandler serving(byte[] file) {
        return new URLStreamHandler() {
            @Override
            protected URLConnection openConnection(URL address) {
                return new URLConnection(address) {
                    @Override
                    public void connect() {}

                    @Override
                    public InputStream getInputStream() {
                        return new ByteArrayInputStream(file);
                    }
                };
            }
        };
    }
}
