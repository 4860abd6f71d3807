package bitgrade.harness.compile.javac;

import bitgrade.harness.compile.syntax.ProblemCollector;
import bitgrade.harness.compile.syntax.SourceFile;
import bitgrade.harness.compile.syntax.SourceOutline;
import bitgrade.harness.compile.syntax.TreeOutliner;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.Trees;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Runs javac in this process. Only the index of the JDK's classes and of each jar is kept from one run to the next. */
final class InProcessJavac {
    private static final List<String> OPTIONS = List.of(
            "-proc:none",
            "-implicit:none",
            "-g",
            "-parameters",
            "-nowarn",
            "-Xlint:none",
            "-Xmaxerrs",
            "10000",
            "-XDshould-stop.ifError=FLOW",
            "-XDstringConcat=inline");

    private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    private final StandardJavaFileManager jdk =
            compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8);

    InProcessJavac() throws IOException {
        jdk.setLocation(StandardLocation.CLASS_PATH, List.of());
    }

    /** The listener hears the path of each file as work on it begins. */
    List<SourceOutline> outline(Map<String, String> sources, int release, Consumer<String> listener)
            throws IOException {
        ProblemCollector problems = new ProblemCollector(release);
        JavacTask task = task(
                sources,
                List.of("-source", String.valueOf(release)),
                new MemoryFileManager(jdk, Map.of()),
                problems,
                listener);
        SourcePositions positions = Trees.instance(task).getSourcePositions();
        List<SourceOutline> outlines = new ArrayList<>();
        for (CompilationUnitTree unit : task.parse()) {
            String path = unit.getSourceFile().getName();
            listener.accept(path);
            SourceFile file = new SourceFile(path, Objects.requireNonNull(sources.get(path)));
            outlines.add(TreeOutliner.outline(file, unit, positions, problems.of(path)));
        }
        if (outlines.size() != sources.size()) {
            throw new IllegalStateException("The parser gave up");
        }
        return outlines;
    }

    CompilerOutput compile(JavacMessage.Compile request, Consumer<String> listener) throws IOException {
        int release = request.release();
        jdk.setLocation(
                StandardLocation.CLASS_PATH,
                request.jars().stream().map(File::new).toList());
        MemoryFileManager files = new MemoryFileManager(jdk, request.classPath());
        ProblemCollector problems = new ProblemCollector(release);
        // The JDK's own release needs no flag, and the flag makes javac read its tables of the older ones anew.
        List<String> level =
                release == Runtime.version().feature() ? List.of() : List.of("--release", String.valueOf(release));
        JavacTask task = task(request.sources(), level, files, problems, listener);
        List<CompilationUnitTree> units = new ArrayList<>();
        task.parse().forEach(units::add);
        task.analyze();
        if (problems.any()) {
            return new CompilerOutput(Map.of(), problems.placedIn(units, task));
        }
        task.generate();
        return problems.any()
                ? new CompilerOutput(Map.of(), problems.placedIn(List.of(), task))
                : new CompilerOutput(files.written(), List.of());
    }

    private JavacTask task(
            Map<String, String> sources,
            List<String> level,
            MemoryFileManager files,
            ProblemCollector problems,
            Consumer<String> listener) {
        List<String> options = Stream.concat(OPTIONS.stream(), level.stream()).toList();
        List<SourceFile> units = sources.entrySet().stream()
                .map(source -> new SourceFile(source.getKey(), source.getValue()))
                .toList();
        JavacTask task = (JavacTask) compiler.getTask(Writer.nullWriter(), files, problems, options, null, units);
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
