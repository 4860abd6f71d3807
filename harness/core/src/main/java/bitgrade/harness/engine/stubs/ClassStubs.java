package bitgrade.harness.engine.stubs;

import bitgrade.harness.support.classfile.BinaryNames;
import bitgrade.harness.support.classfile.ClassGraph;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Writes the classes of a model solution with their signatures and none of their code, comments or values. */
public final class ClassStubs {
    private final Map<String, byte[]> model;
    private final Body body;
    private final ClassLoader loader;

    /**
     * What each method does.
     *
     * @param todo the message that it throws with, or null if it returns 0, false or null
     */
    public record Body(@Nullable String todo) {
        public static final Body EMPTY = new Body(null);

        public static Body throwing(String todo) {
            return new Body(todo);
        }
    }

    /** The provided classes are the others that the model's use. None is initialised. */
    public ClassStubs(Map<String, byte[]> model, Map<String, byte[]> provided, Body body) {
        this.model = model;
        this.body = body;
        this.loader = new ClassLoader(ClassLoader.getPlatformClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                byte[] file = model.getOrDefault(name, provided.get(name));
                if (file == null) {
                    throw new ClassNotFoundException(name);
                }
                return defineClass(name, file, 0, file.length);
            }
        };
    }

    /** Of these top-level classes and of all that their signatures name, by their paths under a root of sources. */
    public Map<String, String> of(Collection<String> types) {
        Map<String, String> sources = new TreeMap<>();
        ClassGraph.reach("", name -> {
            if (name.isEmpty()) {
                return types;
            }
            Class<?> type = load(name);
            TypeNames names = new TypeNames(type);
            String declaration = new StubDeclaration(type, names, body, model).write();
            String home = type.getPackageName().isEmpty() ? "" : "package " + type.getPackageName() + ";\n\n";
            sources.put(pathOf(name), home + names.imports() + (names.imports().isEmpty() ? "" : "\n") + declaration);
            return names.mentioned().stream()
                    .map(used -> BinaryNames.topLevel(used.getName()))
                    .filter(model::containsKey)
                    .toList();
        });
        return sources;
    }

    public static String pathOf(String type) {
        return type.replace('.', '/') + ".java";
    }

    private Class<?> load(String name) {
        try {
            return loader.loadClass(name);
        } catch (ClassNotFoundException e) {
            throw new TypeNotPresentException(name, e);
        }
    }
}
