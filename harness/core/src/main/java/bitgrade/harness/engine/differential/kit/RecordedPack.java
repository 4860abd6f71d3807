package bitgrade.harness.engine.differential.kit;

import bitgrade.authoring.Exercise;
import bitgrade.authoring.Illustrator;
import bitgrade.authoring.Pack;
import bitgrade.harness.engine.differential.recording.Recording;
import bitgrade.harness.engine.differential.recording.RecordingFormat;
import bitgrade.harness.support.files.PropertiesFile;
import bitgrade.harness.support.text.Resources;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;

/** The exercises in a checker's jar. They have recordings in place of references and slips. */
public record RecordedPack(List<Exercise> exercises) implements Pack {
    static final String DECLARATIONS = "bitgrade/kit/exercises.properties";

    /** Those of the running jar, if it has any. */
    public static Optional<RecordedPack> installed() {
        if (RecordedPack.class.getClassLoader().getResource(DECLARATIONS) == null) {
            return Optional.empty();
        }
        Properties declared = PropertiesFile.read(Resources.bytes(DECLARATIONS));
        List<Exercise> exercises = new ArrayList<>();
        try {
            for (int i = 0; declared.containsKey(i + ".id"); i++) {
                exercises.add(exercise(declared, i + "."));
            }
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException("The checker's jar is damaged. Get a fresh copy of it.", e);
        }
        return Optional.of(new RecordedPack(exercises));
    }

    @Override
    public String name() {
        return "kit";
    }

    public Recording recording(String id) {
        return new Recording(
                RecordingFormat.readScripts(Resources.bytes(scriptsOf(id))),
                () -> RecordingFormat.readDetails(Resources.bytes(detailsOf(id))));
    }

    static String scriptsOf(String id) {
        return "bitgrade/kit/" + id + ".scripts";
    }

    static String detailsOf(String id) {
        return "bitgrade/kit/" + id + ".details";
    }

    /** What {@link #installed} reads. It names no reference and no slip. */
    byte[] declarations() {
        Properties declared = new Properties();
        for (int i = 0; i < exercises.size(); i++) {
            Exercise exercise = exercises.get(i);
            declared.put(i + ".id", exercise.id());
            declared.put(i + ".api", exercise.api().getName());
            declared.put(i + ".checks", exercise.checks().getName());
            declared.put(
                    i + ".illustrator",
                    exercise.illustrator().map(Class::getName).orElse(""));
            declared.put(i + ".barred", String.join(" ", exercise.barred()));
            declared.put(i + ".keepsState", String.valueOf(exercise.keepsState()));
        }
        return PropertiesFile.bytes(declared);
    }

    private static Exercise exercise(Properties declared, String prefix) throws ClassNotFoundException {
        ClassLoader loader = RecordedPack.class.getClassLoader();
        Exercise exercise = withoutReference(
                        declared.getProperty(prefix + "id"),
                        loader.loadClass(declared.getProperty(prefix + "api")),
                        loader.loadClass(declared.getProperty(prefix + "checks")))
                .keepingState(Boolean.parseBoolean(declared.getProperty(prefix + "keepsState")))
                .barring(PropertiesFile.words(declared, prefix + "barred").toArray(String[]::new));
        for (String illustrator : PropertiesFile.words(declared, prefix + "illustrator")) {
            exercise = exercise.illustratedBy(asIllustrator(loader.loadClass(illustrator)));
        }
        return exercise;
    }

    /** The interface stands in for the reference, which a recorded exercise never runs. */
    private static <S> Exercise withoutReference(String id, Class<S> api, Class<?> checks) {
        return Exercise.of(id, api, api, checks);
    }

    @SuppressWarnings("unchecked") // No class literal can say Illustrator<?>.
    private static Class<? extends Illustrator<?>> asIllustrator(Class<?> type) {
        return (Class<? extends Illustrator<?>>) type;
    }
}
