package bitgrade.harness.output.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConsoleTraitsTest {
    private static ConsoleTraits console(String system, String property, String environment, boolean terminal) {
        Properties properties = new Properties();
        properties.putAll(pairs("native.encoding=Cp1252 os.name=" + system + " " + property));
        return ConsoleTraits.of(properties, pairs(environment), terminal);
    }

    private static Map<String, String> pairs(String text) {
        return Stream.of(text.split(" "))
                .filter(pair -> !pair.isEmpty())
                .collect(Collectors.toMap(pair -> pair.split("=", -1)[0], pair -> pair.split("=", -1)[1]));
    }

    @ParameterizedTest
    @CsvSource({
        "Windows,sun.stdout.encoding=cp850,'',true,IBM850,false",
        "Windows,stdout.encoding=cp437,WT_SESSION=1,true,IBM437,true",
        "Windows,sun.stdout.encoding=cp65001,TERM_PROGRAM=vscode,true,UTF-8,true",
        "Windows,stdout.encoding=Cp1252,WT_SESSION=1,false,UTF-8,false",
        "Linux,stdout.encoding=ISO-8859-1,'',false,ISO-8859-1,false",
        "Linux,'',NO_COLOR=,true,UTF-8,true",
        "Linux,'',NO_COLOR=1,true,UTF-8,false",
        "Mac,'',TERM=dumb,true,UTF-8,false"
    })
    void followsTheConsole(
            String system, String property, String environment, boolean terminal, Charset charset, boolean colour) {
        assertThat(console(system, property, environment, terminal))
                .extracting(ConsoleTraits::charset, ConsoleTraits::colour)
                .containsExactly(charset, colour);
    }

    @Test
    void writesInTheConsolesCodePageAndSpellsWhatThatLacks() {
        ByteArrayOutputStream screen = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(screen, screen, console("Windows", "stdout.encoding=cp437", "", true));
        terminal.status("ab");
        terminal.say(Terminal.Style.BAD, "l’été… œ");
        assertThat(screen.toString(Charset.forName("IBM437")))
                .contains("ab\r  \rl'été... \\u0153")
                .doesNotContain("\033");
    }
}
