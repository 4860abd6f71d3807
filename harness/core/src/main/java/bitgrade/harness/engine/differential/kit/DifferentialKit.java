package bitgrade.harness.engine.differential.kit;

import bitgrade.authoring.Exercise;
import bitgrade.harness.engine.KitParts;
import bitgrade.harness.engine.differential.checks.Recorder;
import bitgrade.harness.engine.differential.exercise.ProvidedCode;
import bitgrade.harness.engine.differential.recording.Recording;
import bitgrade.harness.engine.differential.recording.RecordingFormat;
import bitgrade.harness.engine.differential.rubric.DeclaredExercise;
import bitgrade.harness.engine.stubs.ClassStubs;
import bitgrade.harness.model.assignment.Assignment;
import bitgrade.harness.model.exercise.Statement;
import bitgrade.harness.sandbox.instrument.Instrumenter;
import bitgrade.harness.support.classfile.ClassFiles;
import bitgrade.harness.support.concurrent.LargeStackThreads;
import bitgrade.harness.support.text.Messages;
import bitgrade.worker.wire.FacadeMember;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * The checks, recordings and stubs of some exercises.
 *
 * @param api the class files that students compile against
 * @param secret the exercises whose solutions must stay out, whether or not they are in the kit
 */
public record DifferentialKit(
        Map<Assignment.Task, DeclaredExercise> exercises, long seed, ProvidedCode api, List<Exercise> secret)
        implements KitParts {
    @Override
    public Map<String, byte[]> checkerFiles(Predicate<String> inChecker) {
        Map<Assignment.Task, Exercise> declarations = new LinkedHashMap<>();
        exercises.forEach((task, exercise) -> declarations.put(task, exercise.declaration()));
        Map<String, byte[]> files = ExerciseJarFiles.of(declarations, secret, inChecker);
        files.put(RecordedPack.DECLARATIONS, new RecordedPack(List.copyOf(declarations.values())).declarations());
        Instrumenter instrumenter = api.instrumenter(Set.of());
        exercises.forEach((task, exercise) -> {
            Recording recording = LargeStackThreads.call(() -> Recorder.record(exercise, task, seed, instrumenter));
            files.put(RecordedPack.scriptsOf(task.id()), RecordingFormat.writeScripts(recording.scripts()));
            files.put(
                    RecordedPack.detailsOf(task.id()),
                    RecordingFormat.writeDetails(recording.details().get()));
        });
        return files;
    }

    @Override
    public Starter starter(Locale language) {
        Map<String, byte[]> files = new TreeMap<>();
        Map<String, Start> starts = new LinkedHashMap<>();
        Set<String> taken = new HashSet<>();
        for (DeclaredExercise exercise : exercises.values()) {
            Class<?> type = exercise.declaration().api();
            String stem = type.getSimpleName();
            for (int n = 2; !taken.add(stem.toLowerCase(Locale.ROOT)); n++) {
                stem = type.getSimpleName() + n;
            }
            String todo =
                    Messages.of(DifferentialKit.class, language).get("unwritten", Statement.pathInKit(exercise.id()));
            if (FacadeMember.isFacade(type)) {
                Class<?> reference = exercise.declaration().reference();
                String own = ClassStubs.pathOf(reference.getName());
                Map<String, byte[]> provided = api.all();
                new ClassStubs(
                                ClassFiles.closure(List.of(reference), each -> !provided.containsKey(each)),
                                provided,
                                ClassStubs.Body.throwing(todo))
                        .of(List.of(reference.getName()))
                        .forEach((path, text) -> files.merge(
                                "src/main/java/" + path,
                                text.getBytes(StandardCharsets.UTF_8),
                                (first, next) -> path.equals(own) ? next : first));
                starts.put(
                        exercise.id(),
                        new Start(reference.getSimpleName(), "src/main/java/" + own, stem + "Test", false));
                continue;
            }
            String name = "My" + stem;
            String folder = StubWriter.packageFor(type).isEmpty() ? "" : StubWriter.packageFor(type) + "/";
            String path = "src/main/java/" + folder + name + ".java";
            files.put(path, StubWriter.of(type, name, todo).getBytes(StandardCharsets.UTF_8));
            starts.put(exercise.id(), new Start(name, path, stem + "Test", false));
        }
        return new Starter(files, starts, List.of());
    }
}
