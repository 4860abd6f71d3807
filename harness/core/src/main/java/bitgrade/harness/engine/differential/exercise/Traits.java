package bitgrade.harness.engine.differential.exercise;

import bitgrade.authoring.Exercise;
import bitgrade.harness.support.files.PropertiesFile;
import bitgrade.worker.wire.CallRules;
import java.util.List;
import java.util.Properties;

/**
 * What the loading of a pack found out about one exercise. It is kept as a file beside the checks, so that a kit knows
 * it without the reference.
 *
 * @param plainClass the binary name of the ordinary class that students write; empty for an interface
 * @param given the classes that students get, beside those that the interface names
 * @param exceptions the classes by which a thrown exception is known
 */
public record Traits(String plainClass, List<String> given, List<String> exceptions, CallRules rules) {
    /** Of a built-in exercise. */
    public static final Traits NONE = new Traits("", List.of(), List.of(), CallRules.PLAIN);

    public static Traits of(Exercise exercise) {
        return ExerciseTexts.read(exercise, pathOf(exercise))
                .map(PropertiesFile::read)
                .map(Traits::read)
                .orElse(NONE);
    }

    public static String pathOf(Exercise exercise) {
        return "bitgrade/traits/" + exercise.id() + ".properties";
    }

    public boolean isPlain() {
        return !plainClass.isEmpty();
    }

    public byte[] bytes() {
        Properties file = new Properties();
        file.put("class", plainClass);
        file.put("given", String.join(" ", given));
        file.put("exceptions", String.join(" ", exceptions));
        file.put("reloads", String.valueOf(rules.reloads()));
        file.put("thrown", rules.exceptions().name());
        file.put("printing", String.join(" ", rules.printing()));
        return PropertiesFile.bytes(file);
    }

    private static Traits read(Properties file) {
        return new Traits(
                file.getProperty("class"),
                PropertiesFile.words(file, "given"),
                PropertiesFile.words(file, "exceptions"),
                new CallRules(
                        Boolean.parseBoolean(file.getProperty("reloads")),
                        CallRules.Exceptions.valueOf(file.getProperty("thrown")),
                        PropertiesFile.words(file, "printing"),
                        false,
                        0));
    }
}
