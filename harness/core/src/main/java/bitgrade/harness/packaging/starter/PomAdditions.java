package bitgrade.harness.packaging.starter;

import bitgrade.harness.engine.KitParts;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;

/** What a kit's pom needs for a suite's libraries, for the jars in {@code lib} and for the classes in {@code given}. */
final class PomAdditions {
    private static final String DEPENDENCY = """
            <dependency>
              <groupId>%s</groupId>
              <artifactId>%s</artifactId>
              <version>%s</version>
              %s
            </dependency>
            """;

    private static final String GIVEN = """
            <plugin>
              <groupId>org.codehaus.mojo</groupId>
              <artifactId>build-helper-maven-plugin</artifactId>
              <version>3.6.2</version>
              <executions>
                <execution>
                  <goals>
                    <goal>add-source</goal>
                  </goals>
                  <configuration>
                    <sources>
                      <source>given</source>
                    </sources>
                  </configuration>
                </execution>
              </executions>
            </plugin>
            """;

    private PomAdditions() {}

    static String dependencies(KitParts.Starter starter) {
        Stream<String> libraries = starter.testLibraries().stream()
                .map(coordinates -> coordinates.split(":", -1))
                .map(parts -> DEPENDENCY.formatted(parts[0], parts[1], parts[2], "<scope>test</scope>"));
        List<String> jars = starter.files().keySet().stream()
                .filter(path -> path.matches("lib/.*\\.jar"))
                .toList();
        Stream<String> own = jars.stream()
                .map(path -> DEPENDENCY.formatted(
                        "course",
                        "lib-" + (jars.indexOf(path) + 1),
                        "1",
                        "<scope>system</scope>\n  <systemPath>${project.basedir}/" + StringEscapeUtils.escapeXml10(path)
                                + "</systemPath>"));
        return Stream.concat(libraries, own).collect(Collectors.joining()).indent(4);
    }

    static String plugins(KitParts.Starter starter) {
        return starter.files().keySet().stream().anyMatch(path -> path.matches("given/.*\\.java"))
                ? GIVEN.indent(6)
                : "";
    }
}
