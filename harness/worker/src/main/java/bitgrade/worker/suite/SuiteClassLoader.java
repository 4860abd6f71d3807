package bitgrade.worker.suite;

import bitgrade.worker.runtime.Permits;
import java.io.File;
import java.net.MalformedURLException;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Loads from memory, and finds resources in the scratch folder. Tests and students' classes share one, since tests call
 * what is private to their package. The judge has taken every name of a test or of JUnit out of the student's classes.
 */
final class SuiteClassLoader extends ClassLoader {
    private final List<Map<String, byte[]>> classes;
    private final Set<String> stateful;
    private final List<String> resourceRoots;
    private boolean holdsState;

    SuiteClassLoader(
            ClassLoader parent, List<Map<String, byte[]>> classes, Set<String> stateful, List<String> resourceRoots) {
        super(parent);
        this.classes = classes;
        this.stateful = stateful;
        this.resourceRoots = resourceRoots;
        // As Maven and Gradle run tests.
        setDefaultAssertionStatus(true);
    }

    /** Whether a class with static state has been loaded. */
    synchronized boolean holdsState() {
        return holdsState;
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        for (Map<String, byte[]> files : classes) {
            byte[] file = files.get(name);
            if (file != null) {
                Class<?> loaded = findLoadedClass(name);
                holdsState |= stateful.contains(name);
                return loaded != null ? loaded : defineClass(name, file, 0, file.length);
            }
        }
        return getParent().loadClass(name);
    }

    @Override
    protected @Nullable URL findResource(String name) {
        Enumeration<URL> all = findResources(name);
        return all.hasMoreElements() ? all.nextElement() : null;
    }

    @Override
    protected Enumeration<URL> findResources(String name) {
        List<URL> found = new ArrayList<>();
        for (String root : resourceRoots) {
            File file = (File) Permits.confine(new File("./" + root + name));
            try {
                if (file != null && file.exists()) {
                    found.add(file.toPath().toAbsolutePath().normalize().toUri().toURL());
                }
            } catch (MalformedURLException e) {
                throw new IllegalStateException(e);
            }
        }
        return Collections.enumeration(found);
    }
}
