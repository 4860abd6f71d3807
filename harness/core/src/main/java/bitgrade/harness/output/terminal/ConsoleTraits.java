package bitgrade.harness.output.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Collectors;

/** What the user's console can show. */
public record ConsoleTraits(Charset charset, boolean colour, boolean interactive) {
    /** The classic console of Windows shows colour codes as text. The others announce themselves by one of these. */
    private static final List<String> MODERN_ON_WINDOWS =
            List.of("WT_SESSION", "TERM_PROGRAM", "TERM", "ANSICON", "ConEmuPID");

    private static final Map<Integer, String> STAND_INS = Map.of(
            0x2026, "...", 0x2019, "'", 0x201C, "\"", 0x201D, "\"", 0xAB, "\"", 0xBB, "\"", 0xA0, " ", 0x202F, " ",
            0xB7, "-", 0xD7, "x");

    /** A file or a pipe gets UTF-8, unless the user has chosen another encoding. */
    static ConsoleTraits of(Properties system, Map<String, String> environment, boolean terminal) {
        // Before Java 19 the property has another name, and is set only for a console.
        String name = system.getProperty("stdout.encoding", system.getProperty("sun.stdout.encoding"));
        boolean chosen = name != null && (terminal || !name.equalsIgnoreCase(system.getProperty("native.encoding")));
        boolean interactive = terminal && !"dumb".equals(environment.get("TERM"));
        boolean knowsCodes = !system.getProperty("os.name", "").startsWith("Windows")
                || MODERN_ON_WINDOWS.stream().anyMatch(environment::containsKey);
        return new ConsoleTraits(
                chosen ? charsetNamed(Objects.requireNonNull(name)) : UTF_8,
                interactive
                        && knowsCodes
                        && environment.getOrDefault("NO_COLOR", "").isEmpty(),
                interactive);
    }

    /** Spells what the encoding lacks in plain punctuation, or else as an escape, so that no two letters look alike. */
    String spelled(String text) {
        CharsetEncoder encoder = charset.newEncoder();
        if (encoder.canEncode(text)) {
            return text;
        }
        StringBuilder shown = new StringBuilder();
        text.codePoints().forEach(point -> {
            String letter = Character.toString(point);
            String escaped = letter.chars().mapToObj("\\u%04x"::formatted).collect(Collectors.joining());
            shown.append(encoder.canEncode(letter) ? letter : STAND_INS.getOrDefault(point, escaped));
        });
        return shown.toString();
    }

    /** Java 17 knows no code page 65001, which is UTF-8. */
    private static Charset charsetNamed(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            return UTF_8;
        }
    }
}
