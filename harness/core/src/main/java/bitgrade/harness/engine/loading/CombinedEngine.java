package bitgrade.harness.engine.loading;

import bitgrade.harness.engine.Engine;
import bitgrade.harness.engine.Judge;
import bitgrade.harness.engine.JudgeSettings;
import bitgrade.harness.engine.KitParts;
import bitgrade.harness.engine.MutationTrial;
import bitgrade.harness.model.assignment.Assignment;
import bitgrade.harness.model.exercise.Catalogue;
import bitgrade.harness.sandbox.walls.WorkerLauncher;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Gives each of several engines its own part of an assignment. */
record CombinedEngine(List<Engine> engines) implements Engine {
    @Override
    public Catalogue catalogue() {
        return new Catalogue(engines.stream()
                .flatMap(engine -> engine.catalogue().sets().stream())
                .toList());
    }

    @Override
    public void prepare(Assignment assignment, Consumer<String> progress) {
        parts(assignment).forEach((engine, part) -> engine.prepare(part, progress));
    }

    @Override
    public Map<String, List<String>> sampleCases(Assignment assignment, Assignment.Task task) {
        Map<String, List<String>> samples = new LinkedHashMap<>();
        parts(assignment.withTasks(List.of(task)))
                .forEach((engine, part) -> samples.putAll(engine.sampleCases(part, task)));
        return samples;
    }

    @Override
    public void verify(Assignment assignment, Consumer<String> notices) {
        parts(assignment).forEach((engine, part) -> engine.verify(part, notices));
    }

    @Override
    public Judge judge(Assignment assignment, JudgeSettings settings) {
        Map<String, Judge> byExercise = new LinkedHashMap<>();
        parts(assignment).forEach((engine, part) -> {
            Judge judge = engine.judge(part, settings);
            part.tasks().forEach(task -> byExercise.put(task.id(), judge));
        });
        return new CombinedJudge(byExercise);
    }

    @Override
    public KitParts kit(Assignment practice) {
        return new CombinedKit(parts(practice).entrySet().stream()
                .map(part -> part.getKey().kit(part.getValue()))
                .toList());
    }

    @Override
    public MutationTrial audit(Assignment assignment, Assignment.Task task, WorkerLauncher launcher) {
        return parts(assignment).entrySet().stream()
                .filter(part -> part.getValue().tasks().contains(task))
                .map(part -> part.getKey().audit(part.getValue(), task, launcher))
                .findFirst()
                .orElseThrow();
    }

    @Override
    public Provenance provenance() {
        Provenance all = new Provenance(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        engines.stream().map(Engine::provenance).forEach(one -> {
            all.classPath().addAll(one.classPath());
            all.packs().addAll(one.packs());
            all.suites().addAll(one.suites());
        });
        return all;
    }

    /** Of the engines that have one. */
    private Map<Engine, Assignment> parts(Assignment assignment) {
        Map<Engine, Assignment> parts = new LinkedHashMap<>();
        for (Engine engine : engines) {
            List<String> ids = engine.catalogue().ids();
            List<Assignment.Task> tasks = assignment.tasks().stream()
                    .filter(task -> ids.contains(task.id()))
                    .toList();
            if (!tasks.isEmpty()) {
                parts.put(engine, assignment.withTasks(tasks));
            }
        }
        return parts;
    }
}
