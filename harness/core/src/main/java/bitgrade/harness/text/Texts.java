package bitgrade.harness.text;

import java.util.List;
import java.util.Locale;
import java.util.MissingResourceException;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The {@code messages.properties} of one package, in one language.
 *
 * <p>{@code {0}} stands for the first argument and nothing else is special, unlike in {@link java.text.MessageFormat},
 * where an apostrophe or a brace of Java code would need quoting.
 */
public final class Texts {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)}");
    private static final ResourceBundle.Control IGNORE_MACHINE_LANGUAGE =
            ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES);

    private final Class<?> neighbour;
    private final Class<?> namesake;
    private final Locale language;

    private Texts(Class<?> neighbour, Class<?> namesake, Locale language) {
        this.namesake = namesake;
        this.neighbour = neighbour;
        this.language = language;
    }

    /** The messages that lie beside a class. */
    public static Texts beside(Class<?> neighbour, Locale language) {
        return new Texts(neighbour, neighbour, language);
    }

    /** These messages, overruled by those of the file that is named after a class, such as {@code Sort.properties}. */
    public Texts under(Class<?> type) {
        return new Texts(neighbour, type, language);
    }

    public Locale language() {
        return language;
    }

    /** The message under a key that must exist. */
    public String get(String key, Object... arguments) {
        String pattern =
                find(key).orElseThrow(() -> new IllegalStateException("No message " + key + " beside " + neighbour));
        return fill(pattern, List.of(arguments));
    }

    /** The message under a key, or else the key read as the text itself. */
    public String getOrLiteral(String key, List<?> arguments) {
        return fill(find(key).orElse(key), arguments);
    }

    public Optional<String> find(String key) {
        Optional<String> first =
                namesake == neighbour ? Optional.empty() : find(key, namesake, namesake.getSimpleName());
        return first.or(() -> find(key, neighbour, "messages"));
    }

    private Optional<String> find(String key, Class<?> beside, String file) {
        if (beside.getClassLoader() == null) {
            return Optional.empty();
        }
        String prefix = beside.getPackageName().isEmpty() ? "" : beside.getPackageName() + ".";
        try {
            ResourceBundle bundle =
                    ResourceBundle.getBundle(prefix + file, language, beside.getClassLoader(), IGNORE_MACHINE_LANGUAGE);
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
