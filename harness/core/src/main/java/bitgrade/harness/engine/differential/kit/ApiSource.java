package bitgrade.harness.engine.differential.kit;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.Type;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;
import org.junit.platform.commons.support.ReflectionSupport;

/** What only the source of an interface tells. Without a source, there is no Javadoc, and names are the class file's. */
final class ApiSource {
    private static final Pattern LINK = Pattern.compile("(?:@link|@linkplain|@see|@throws)\\s+(\\p{Lu}\\w*)");

    /** A method as it was written, with its Javadoc as whole lines. */
    record Declaration(int position, String javadoc, List<String> parameters) {}

    private final Class<?> type;
    private final String text;
    private final Map<String, Declaration> declarations = new HashMap<>();
    private final List<String> imports = new ArrayList<>();
    private String javadoc = "";

    ApiSource(Class<?> type) {
        this.type = type;
        this.text = ShippedSource.of(type.getClassLoader(), type.getName())
                .map(ShippedSource::text)
                .orElse("");
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        if (javac != null && !text.isEmpty()) {
            parse(javac);
        }
    }

    String javadoc() {
        return javadoc;
    }

    Declaration declarationOf(Method method) {
        String key = key(
                method.getName(), Stream.of(method.getGenericParameterTypes()).map(Type::getTypeName));
        List<String> names =
                Stream.of(method.getParameters()).map(Parameter::getName).toList();
        return declarations.getOrDefault(key, new Declaration(0, "", names));
    }

    /** The classes that a comment of this source links to. */
    List<Class<?>> linkedFrom(String comment) {
        return LINK.matcher(comment)
                .results()
                .flatMap(link -> resolve(link.group(1)).stream())
                .toList();
    }

    private Optional<Class<?>> resolve(String name) {
        return Stream.concat(imports.stream(), Stream.of(type.getPackageName() + ".*"))
                .map(imported -> imported.replace("*", name))
                .filter(imported -> imported.endsWith("." + name))
                .flatMap(full -> ReflectionSupport.tryToLoadClass(full, type.getClassLoader()).toOptional().stream())
                .findFirst();
    }

    private void parse(JavaCompiler javac) {
        JavaFileObject file = new SimpleJavaFileObject(URI.create("string:///Api.java"), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return text;
            }
        };
        JavacTask task = (JavacTask) javac.getTask(null, null, error -> {}, List.of("-proc:none"), null, List.of(file));
        try {
            CompilationUnitTree unit = task.parse().iterator().next();
            unit.getImports()
                    .forEach(line -> imports.add(line.getQualifiedIdentifier().toString()));
            ToIntFunction<Tree> start =
                    tree -> (int) Trees.instance(task).getSourcePositions().getStartPosition(unit, tree);
            new TreeScanner<@Nullable Void, @Nullable Void>() {
                @Override
                public @Nullable Void visitClass(ClassTree tree, @Nullable Void unused) {
                    if (tree.getSimpleName().contentEquals(type.getSimpleName())) {
                        read(tree, start);
                    }
                    return super.visitClass(tree, null);
                }
            }.scan(unit, null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void read(ClassTree tree, ToIntFunction<Tree> start) {
        javadoc = javadocBefore(start.applyAsInt(tree));
        for (Tree member : tree.getMembers()) {
            if (member instanceof MethodTree method) {
                int position = start.applyAsInt(method);
                Stream<String> types = method.getParameters().stream()
                        .map(parameter -> parameter.getType().toString());
                List<String> names = method.getParameters().stream()
                        .map(parameter -> parameter.getName().toString())
                        .toList();
                declarations.put(
                        key(method.getName().toString(), types),
                        new Declaration(position, javadocBefore(position), names));
            }
        }
    }

    /** Taken from the text, since each release of javac strips a comment in its own way. */
    private String javadocBefore(int position) {
        String before = text.substring(0, position).stripTrailing();
        int opening = before.lastIndexOf("/**");
        if (opening < 0 || before.indexOf("*/", opening) != before.length() - 2) {
            return "";
        }
        return before.substring(opening)
                .lines()
                .map(line -> line.replaceFirst("^\\s*\\*", " *") + "\n")
                .collect(Collectors.joining());
    }

    /** The same for a method's source and its reflection: no annotations, type arguments or qualifiers. */
    private static String key(String name, Stream<String> types) {
        return name
                + types.map(type -> type.replace("...", "[]").replaceAll("@[\\w.]+(\\([^)]*\\))?|<.*>|\\s", ""))
                        .map(type -> type.replaceFirst(".*[.$]", ""))
                        .toList();
    }
}
