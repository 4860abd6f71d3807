package bitgrade.harness.support.text;

import java.util.List;
import java.util.Locale;
import java.util.MissingResourceException;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The texts of {@code messages.properties} files, in one language.
 *
 * <p>{@code {0}} stands for the first argument and nothing else is special, unlike in {@link java.text.MessageFormat},
 * where an apostrophe or a brace of Java code would need quoting.
 */
public final class Messages {
    private static final String COMMON = "messages";
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)}");
    private static final ResourceBundle.Control IGNORE_MACHINE_LANGUAGE =
            ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES);

    private final List<Bundle> bundles;
    private final Locale language;

    private record Bundle(@Nullable ClassLoader loader, String packageName, String file) {}

    private Messages(List<Bundle> bundles, Locale language) {
        this.bundles = bundles;
        this.language = language;
    }

    /** For a class of the harness: the messages of its package, and then those of the packages around it. */
    public static Messages of(Class<?> type, Locale language) {
        return new Messages(
                Stream.iterate(
                                type.getPackageName(),
                                name -> name.contains("."),
                                name -> name.substring(0, name.lastIndexOf('.')))
                        .map(name -> new Bundle(type.getClassLoader(), name, COMMON))
                        .toList(),
                language);
    }

    /** For an exercise: the file that is named after its subject, such as {@code Sort.properties}, and then those beside its checks. */
    public static Messages ofExercise(Class<?> subject, Class<?> checks, Locale language) {
        return new Messages(
                List.of(
                        new Bundle(subject.getClassLoader(), subject.getPackageName(), subject.getSimpleName()),
                        new Bundle(checks.getClassLoader(), checks.getPackageName(), COMMON)),
                language);
    }

    public Locale language() {
        return language;
    }

    /** The message under a key that must exist. */
    public String get(String key, Object... arguments) {
        String pattern =
                find(key).orElseThrow(() -> new IllegalStateException("No message " + key + " in " + bundles.get(0)));
        return fill(pattern, List.of(arguments));
    }

    /** The message under a key, or else the key read as the text itself. */
    public String getOrLiteral(String key, List<?> arguments) {
        return fill(find(key).orElse(key), arguments);
    }

    public Optional<String> find(String key) {
        return bundles.stream().flatMap(bundle -> find(key, bundle).stream()).findFirst();
    }

    private Optional<String> find(String key, Bundle in) {
        if (in.loader == null) {
            return Optional.empty();
        }
        String prefix = in.packageName.isEmpty() ? "" : in.packageName + ".";
        try {
            ResourceBundle bundle =
                    ResourceBundle.getBundle(prefix + in.file, language, in.loader, IGNORE_MACHINE_LANGUAGE);
            return bundle.containsKey(key) ? Optional.of(bundle.getString(key)) : Optional.empty();
        } catch (MissingResourceException noBundle) {
            return Optional.empty();
        }
    }

    private static String fill(String pattern, List<?> arguments) {
        return PLACEHOLDER.matcher(pattern).replaceAll(match -> {
            int index = Integer.parseInt(match.group(1));
            return Matcher.quoteReplacement(
                    index < arguments.size() ? String.valueOf(arguments.get(index)) : match.group());
        });
    }
}
