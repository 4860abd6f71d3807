package bitgrade.harness.engine.differential.pack;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import org.jspecify.annotations.Nullable;

/** Serves a pack's classes and texts from memory, so that nothing is left to clean up. */
final class PackClassLoader extends ClassLoader {
    private static final String CLASS = ".class";

    private final Map<String, byte[]> files;

    PackClassLoader(Map<String, byte[]> given) {
        super(PackClassLoader.class.getClassLoader());
        files = new ConcurrentSkipListMap<>(given);
        // A jar may hold copies of the grader's own classes.
        files.keySet().removeIf(path -> PackClassLoader.class.getClassLoader().getResource(path) != null);
    }

    /** A view, which also shows the classes that are added later. */
    Map<String, byte[]> files() {
        return Collections.unmodifiableMap(files);
    }

    /** In the order of their names, and not initialised. */
    List<Class<?>> classes() {
        List<Class<?>> classes = new ArrayList<>();
        for (String path : files.keySet()) {
            if (path.endsWith(CLASS) && !path.endsWith("-info" + CLASS)) {
                classes.add(
                        load(path.substring(0, path.length() - CLASS.length()).replace('/', '.')));
            }
        }
        return classes;
    }

    Class<?> add(String name, byte[] classFile) {
        files.put(name.replace('.', '/') + CLASS, classFile);
        return load(name);
    }

    private Class<?> load(String name) {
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
