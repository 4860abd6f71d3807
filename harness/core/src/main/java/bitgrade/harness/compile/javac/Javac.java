package bitgrade.harness.compile.javac;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Runs javac in this process. Only the index of the JDK's classes is kept from one run to the next. */
final class Javac {
    private static final List<String> OPTIONS = List.of(
            "-proc:none",
            "-implicit:none",
            "-g",
            "-nowarn",
            "-Xlint:none",
            "-Xmaxerrs",
            "10000",
            "-XDshould-stop.ifError=FLOW",
            "-XDstringConcat=inline");

    private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    private final StandardJavaFileManager jdk =
            compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8);
    private final Map<String, byte[]> annotations = IdeAnnotations.classFiles();

    Javac() throws IOException {
        jdk.setLocation(StandardLocation.CLASS_PATH, List.of());
    }

    /** The listener hears the path of each file as work on it begins. */
    List<Outline> outline(Map<String, String> sources, Consumer<String> listener) throws IOException {
        Problems problems = new Problems();
        JavacTask task = task(sources, new MemoryFiles(jdk, Map.of()), problems, listener);
        SourcePositions positions = Trees.instance(task).getSourcePositions();
        List<Outline> outlines = new ArrayList<>();
        for (CompilationUnitTree unit : task.parse()) {
            String path = unit.getSourceFile().getName();
            listener.accept(path);
            SourceFile file = new SourceFile(path, Objects.requireNonNull(sources.get(path)));
            outlines.add(Outliner.outline(file, unit, positions, problems.of(path)));
        }
        if (outlines.size() != sources.size()) {
            throw new IllegalStateException("The parser gave up");
        }
        return outlines;
    }

    Output compile(Map<String, String> sources, Map<String, byte[]> classPath, Consumer<String> listener) {
        Map<String, byte[]> visible = new TreeMap<>(annotations);
        visible.putAll(classPath);
        MemoryFiles files = new MemoryFiles(jdk, visible);
        Problems problems = new Problems();
        boolean succeeded = task(sources, files, problems, listener).call();
        if (!succeeded && problems.all().isEmpty()) {
            throw new IllegalStateException("The compiler gave up");
        }
        return new Output(succeeded ? files.written() : Map.of(), problems.all());
    }

    private JavacTask task(
            Map<String, String> sources, MemoryFiles files, Problems problems, Consumer<String> listener) {
        List<SourceFile> units = sources.entrySet().stream()
                .map(source -> new SourceFile(source.getKey(), source.getValue()))
                .toList();
        JavacTask task = (JavacTask) compiler.getTask(Writer.nullWriter(), files, problems, OPTIONS, null, units);
        task.addTaskListener(new TaskListener() {
            @Override
            public void started(TaskEvent event) {
                boolean allAtOnce = event.getKind() == TaskEvent.Kind.ENTER || event.getSourceFile() == null;
                listener.accept(allAtOnce ? "" : event.getSourceFile().getName());
            }
        });
        return task;
    }
}
