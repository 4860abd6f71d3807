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

/** Writes a class of submissions to the entropy exercises. No two have a class file in common, and every third is faulty. */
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

    private final Path references;
    private final Path samples;

    SampleClass(Path root) {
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
    Path write(Path folder, int students) throws IOException {
        for (int student = 0; student < students; student++) {
            writeOne(folder.resolve(name(student)), student);
        }
        return folder;
    }

    void writeOne(Path folder, int student) throws IOException {
        Files.createDirectories(folder);
        for (Map.Entry<String, String> file : sources(student).entrySet()) {
            Files.writeString(
                    folder.resolve(file.getKey() + ".java"),
                    file.getValue().replaceFirst("package [\\w.]+;", "package " + name(student) + ";"));
        }
    }

    private Map<String, String> sources(int student) throws IOException {
        Random random = new Random(new Random(student).nextLong());
        List<Variants> shuffled = new ArrayList<>(EXERCISES);
        Collections.shuffle(shuffled, random);
        List<Variants> faulty = shuffled.subList(0, isFaulty(student) ? 1 + random.nextInt(MOST_FAULTS) : 0);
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
