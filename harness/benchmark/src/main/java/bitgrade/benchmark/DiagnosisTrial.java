package bitgrade.benchmark;

import bitgrade.harness.engine.Engine;
import bitgrade.harness.engine.loading.EngineLoader;
import bitgrade.harness.grading.Grader;
import bitgrade.harness.grading.GraderSettings;
import bitgrade.harness.model.assignment.Assignment;
import bitgrade.harness.model.result.ExerciseResult;
import bitgrade.harness.model.submission.Submission;
import bitgrade.harness.sandbox.walls.SandboxMode;
import bitgrade.harness.sandbox.walls.WallSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Measures how often diagnosis finds a planted fault, and the CPU time that it takes. */
final class DiagnosisTrial {
    private static final double TICKS_PER_SECOND = 100;
    private static final int FAULTS = Integer.getInteger("faults", Integer.MAX_VALUE);
    private static final Map<String, String> EXERCISES = Map.ofEntries(
            Map.entry("ByteTally", "occurrences"),
            Map.entry("CostByLevel", "cost"),
            Map.entry("Levels", "cost"),
            Map.entry("UpwardCode", "prefix-code"),
            Map.entry("IntegersFromTheRight", "integers-tree"),
            Map.entry("MirroredHuffman", "optimal-tree"),
            Map.entry("CanonicalByStack", "canonical-tree"),
            Map.entry("AlphabeticByMemo", "alphabetic-tree"),
            Map.entry("RansByDigits", "rans"),
            Map.entry("StreamOnBigRans", "rans-stream"),
            Map.entry("EliasBackwards", "elias"),
            Map.entry("FrontOfSeen", "mtf"));

    private final Engine engine = EngineLoader.builtIn();
    private final Map<String, String> sources = new TreeMap<>();

    private record Outcome(PlantedFault fault, ExerciseResult result) {
        boolean isFound(int among) {
            return result.suspects().stream().limit(among).anyMatch(fault::isAt);
        }
    }

    DiagnosisTrial(SampleClass samples) throws IOException {
        for (String name : EXERCISES.keySet()) {
            sources.put(name + ".java", samples.sample(name));
        }
    }

    void run() throws IOException {
        List<PlantedFault> all = new ArrayList<>();
        sources.forEach((file, source) -> all.addAll(PlantedFault.allIn(file, source)));
        Collections.shuffle(all, new Random(1));
        GraderSettings settings = GraderSettings.of(
                        WallSettings.of(SandboxMode.AUTO), Locale.ENGLISH, System.err::println)
                .withJobs(2);
        List<PlantedFault> faults = all.subList(0, Math.min(FAULTS, all.size()));
        double start = cpuSeconds();
        List<Outcome> plain = grade(faults, settings.withoutDiagnosis());
        double between = cpuSeconds();
        List<Outcome> diagnosed = grade(faults, settings);
        double added = (cpuSeconds() - between) - (between - start);
        if (!plain.stream()
                .map(each -> each.result.score())
                .toList()
                .equals(diagnosed.stream().map(each -> each.result.score()).toList())) {
            throw new IllegalStateException("Diagnosis moved a score");
        }
        List<Outcome> outcomes = diagnosed.stream()
                .filter(each -> each.result.status() == ExerciseResult.Status.FAILED
                        && each.result.compileErrors().isEmpty())
                .toList();
        outcomes.stream()
                .collect(Collectors.groupingBy(each -> each.fault.kind(), TreeMap::new, Collectors.toList()))
                .forEach(DiagnosisTrial::tell);
        tell(
                "kinds that the search undoes",
                outcomes.stream().filter(each -> each.fault.searched()).toList());
        tell(
                "other kinds",
                outcomes.stream().filter(each -> !each.fault.searched()).toList());
        tell("all", outcomes);
        Tools.say("diagnosis: %.2f s of CPU for each failing exercise", added / outcomes.size());
    }

    private static void tell(String kind, List<Outcome> outcomes) {
        Tools.say(
                "diagnosis, %s: of %d faults, %d first, %d among the suspects, %d with none",
                kind,
                outcomes.size(),
                outcomes.stream().filter(each -> each.isFound(1)).count(),
                outcomes.stream()
                        .filter(each -> each.isFound(Integer.MAX_VALUE))
                        .count(),
                outcomes.stream()
                        .filter(each -> each.result.suspects().isEmpty())
                        .count());
    }

    private List<Outcome> grade(List<PlantedFault> faults, GraderSettings settings) {
        List<Outcome> outcomes = new ArrayList<>();
        faults.stream()
                .collect(Collectors.groupingBy(
                        fault -> Objects.requireNonNull(
                                EXERCISES.get(fault.file().replace(".java", ""))),
                        TreeMap::new,
                        Collectors.toList()))
                .forEach((id, own) -> {
                    try (Grader grader = new Grader(
                            engine,
                            new Assignment(
                                    id,
                                    Assignment.DEFAULT_SEED,
                                    List.of(Assignment.Task.of(
                                            engine.catalogue().exercise(id).orElseThrow()))),
                            settings)) {
                        outcomes.addAll(own.parallelStream()
                                .map(fault -> new Outcome(
                                        fault,
                                        grader.grade(submission(fault, id))
                                                .exercises()
                                                .get(0)))
                                .toList());
                    }
                });
        return outcomes;
    }

    private Submission submission(PlantedFault fault, String exercise) {
        return new Submission(
                "sample",
                sources.entrySet().stream()
                        .filter(file ->
                                exercise.equals(EXERCISES.get(file.getKey().replace(".java", "")))
                                        || file.getKey().matches("Levels.java|RansByDigits.java"))
                        .map(file -> new Submission.Source(
                                file.getKey(), file.getKey().equals(fault.file()) ? fault.source() : file.getValue()))
                        .toList(),
                List.of());
    }

    /** Of the whole machine, since workers are killed and leave no account. */
    private static double cpuSeconds() throws IOException {
        String[] ticks = Files.readAllLines(Path.of("/proc/stat")).get(0).split(" +", -1);
        return IntStream.of(1, 2, 3).mapToLong(i -> Long.parseLong(ticks[i])).sum() / TICKS_PER_SECOND;
    }
}
