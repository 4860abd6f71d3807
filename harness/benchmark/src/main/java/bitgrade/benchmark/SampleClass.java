package bitgrade.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a class of submissions to the entropy exercises. No two have a class file in common. */
final class SampleClass {
    private static final int MOST_FAULTS = 3;

    /** An exercise's two right solutions, and an edit that makes the second one wrong. */
    private record Variants(String reference, String sample, String right, String wrong) {}

    private static final List<Variants> EXERCISES = List.of(
            new Variants("Occurrences", "ByteTally", "(text[i] + 256) % 256", "text[i]"),
            new Variants("Cost", "CostByLevel", "long depth = 0", "long depth = 1"),
            new Variants("PrefixCode", "UpwardCode", "bits.reverse()", "bits"),
            new Variants("IntegersTree", "IntegersFromTheRight", "row.length - 1 + i", "row.length + i"),
            new Variants("OptimalTree", "MirroredHuffman", "light.weight + heavy.weight", "heavy.weight"),
            new Variants("CanonicalTree", "CanonicalByStack", "level.stream().sorted()", "level.stream()"),
            new Variants("AlphabeticTree", "AlphabeticByMemo", "cut--", "cut -= 2"),
            new Variants("Rans", "RansByDigits", "word[--length]", "word[word.length - length--]"),
            new Variants("RansStream", "StreamOnBigRans", ">= q[symbol]", "> q[symbol]"),
            new Variants("Elias", "EliasBackwards", ".replaceFirst(\"^0\", \"\")", ""),
            new Variants("MoveToFront", "FrontOfSeen", "other > value", "other < value"));

    private final Path api;
    private final Path references;
    private final Path samples;

    SampleClass(Path root) {
        api = root.resolve("exercises/api/src/main/java/bitgrade/api");
        references = root.resolve("reference/src/main/java/bitgrade/reference");
        samples = root.resolve("examples/class/right-unlike-reference/src/main/java/sample");
    }

    static String name(int student) {
        return "sample%04d".formatted(student);
    }

    static boolean isFaulty(int student) {
        return student % 3 == 2;
    }

    /** Returns the folder. */
    Path write(Path folder, int students, IntPredicate isFaulty) throws IOException {
        for (int student = 0; student < students; student++) {
            writeOne(folder.resolve(name(student)), student, isFaulty.test(student));
        }
        return folder;
    }

    /** Gives every method of every exercise the same body, and returns the folder. */
    Path writeWithBody(Path folder, String body) throws IOException {
        for (Variants exercise : EXERCISES) {
            String name = exercise.reference;
            String methods = Files.readString(api.resolve(name + ".java"))
                    .lines()
                    .filter(line -> line.matches(" {4}\\w.*\\);"))
                    .map(line -> "public " + line.replace(";", " { " + body + " }\n"))
                    .collect(Collectors.joining());
            Files.writeString(
                    folder.resolve("My" + name + ".java"),
                    "import bitgrade.api.*; import java.math.*; import java.util.*;\nclass My%s implements %<s {\n%s}\n"
                            .formatted(name, methods));
        }
        return folder;
    }

    /** The names of the files of one exercise, as a pattern; the exercises take turns. */
    static String filesOfExercise(int turn) {
        Variants exercise = EXERCISES.get(turn % EXERCISES.size());
        return exercise.sample + "|" + exercise.reference + "Reference";
    }

    /** Adds a method to each class whose name fits. */
    static void change(Path project, String names) throws IOException {
        try (Stream<Path> files = Files.list(project)) {
            for (Path file : files.filter(each -> each.getFileName().toString().matches("(" + names + ")\\.java"))
                    .toList()) {
                String source = Files.readString(file);
                Files.writeString(
                        file,
                        source.substring(0, source.lastIndexOf('}')) + "int saved" + source.length()
                                + "() { return 1; }\n}\n");
            }
        }
    }

    void writeOne(Path folder, int student, boolean isFaulty) throws IOException {
        Files.createDirectories(folder);
        for (Map.Entry<String, String> file : sources(student, isFaulty).entrySet()) {
            Files.writeString(
                    folder.resolve(file.getKey() + ".java"),
                    file.getValue().replaceFirst("package [\\w.]+;", "package " + name(student) + ";"));
        }
    }

    private Map<String, String> sources(int student, boolean isFaulty) throws IOException {
        Random random = new Random(new Random(student).nextLong());
        List<Variants> shuffled = new ArrayList<>(EXERCISES);
        Collections.shuffle(shuffled, random);
        List<Variants> faulty = shuffled.subList(0, isFaulty ? 1 + random.nextInt(MOST_FAULTS) : 0);
        Map<String, String> sources = new HashMap<>(Map.of("Levels", sample("Levels")));
        for (Variants exercise : EXERCISES) {
            // The sample for rans-stream is built on the one for rans.
            if (faulty.contains(exercise) || exercise.reference.equals("Rans") || random.nextBoolean()) {
                sources.put(exercise.sample, faulty.contains(exercise) ? broken(exercise) : sample(exercise.sample));
            } else {
                String name = exercise.reference + "Reference";
                sources.put(name, Files.readString(references.resolve(name + ".java")));
            }
        }
        return sources;
    }

    private String broken(Variants exercise) throws IOException {
        String source = sample(exercise.sample);
        if (!source.contains(exercise.right)) {
            throw new IllegalStateException(exercise.sample + " no longer holds " + exercise.right);
        }
        return source.replace(exercise.right, exercise.wrong);
    }

    String sample(String name) throws IOException {
        return Files.readString(samples.resolve(name + ".java"));
    }
}
