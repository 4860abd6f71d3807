package bitgrade.worker;

import bitgrade.worker.runtime.Meter;
import java.util.Map;
import java.util.Set;

/** Loads classes from memory. Beside its own and its parent's, they see the runtime package and nothing of ours. */
final class MemoryClassLoader extends ClassLoader {
    private static final String RUNTIME = Meter.class.getPackageName() + ".";

    private final Map<String, byte[]> files;
    private final Set<String> stateful;
    private boolean holdsState;

    MemoryClassLoader(ClassLoader parent, Map<String, byte[]> files, Set<String> stateful) {
        super(parent);
        this.files = files;
        this.stateful = stateful;
    }

    /** Whether a class with static state has been loaded. */
    boolean holdsState() {
        return holdsState;
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (name.startsWith(RUNTIME)) {
            return Class.forName(name, false, Meter.class.getClassLoader());
        }
        byte[] file = files.get(name);
        if (file == null) {
            return getParent().loadClass(name);
        }
        Class<?> loaded = findLoadedClass(name);
        if (loaded != null) {
            return loaded;
        }
        holdsState |= stateful.contains(name);
        return defineClass(name, file, 0, file.length);
    }
}
