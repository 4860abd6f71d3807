package bitgrade.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Students' solutions and instructors' packs are written against these, so a stored signature may never go. */
class PublicApiTest {
    private static final List<String> OF_THE_JDK =
            List.of("equals", "hashCode", "toString", "values", "valueOf", "get", "length", "charAt", "subSequence");

    @Test
    void theSignaturesAreTheStoredOnes() throws IOException {
        Stream<String> signatures = Stream.concat(types("bitgrade.api"), types("bitgrade.authoring"))
                .flatMap(type ->
                        Stream.concat(Stream.of(type.getName()), members(type).map(PublicApiTest::signature)));

        assertThat(signatures.map(line -> line.replaceAll("\\b([a-z]+\\.)+(?=[A-Z])", "")))
                .containsExactlyInAnyOrderElementsOf(
                        Files.readAllLines(Path.of("src/test/resources/stored/public-api.txt")));
    }

    @Test
    void theDocsNameAllOfTheAuthoringApi() throws IOException {
        String page = Files.readString(Path.of("../../docs/guides/authors.md"))
                + Files.readString(Path.of("../../docs/reference/authoring.md"));
        List<String> code = Pattern.compile("(?s)```.*?```|`[^`]+`")
                .matcher(page)
                .results()
                .flatMap(span -> Stream.of(span.group().split("\\W+")))
                .toList();
        List<String> names = types("bitgrade.authoring")
                .flatMap(type -> Stream.concat(
                        Stream.of(type.getSimpleName()), members(type).map(Member::getName)))
                .filter(name -> !name.contains(".") && !OF_THE_JDK.contains(name))
                .toList();

        assertThat(names).contains("fitting").allMatch(code::contains);
    }

    private static Stream<Class<?>> types(String name) {
        return new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS).importPackages(name).stream()
                        .filter(type -> type.getPackageName().equals(name))
                        .<Class<?>>map(JavaClass::reflect)
                        .filter(type -> Modifier.isPublic(type.getModifiers()));
    }

    private static Stream<Member> members(Class<?> type) {
        return Stream.<Member[]>of(type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
                .flatMap(Stream::of)
                .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
                .filter(member -> !List.of("equals", "hashCode", "toString").contains(member.getName()));
    }

    private static String signature(Member member) {
        return member instanceof Field field ? field.toGenericString() : ((Executable) member).toGenericString();
    }
}
