package bitgrade.harness.engine.differential.kit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StubWriterTest {
    private static final String API = """
            package pack;

            import java.util.*;
            import java.util.concurrent.Callable;

            interface Base<T> {
                /** Inherited. */
                List<T[]> wrap(T item);

                Object narrowed();

                void repeated(T item);
            }

            /** About a {@link Callable}. */
            public interface Tricky extends Base<String> {
                record Pair<A>(A left) {}

                record Override() {}

                interface Inner {
                    /** Of the inner one. */
                    int size(int other);
                }

                /**
                 * Of numbers.
                 *
                 * @param count how many
                 */
                int size(int count);

                /** Of words. */
                @Deprecated
                int size(java.lang.String... words);

                /* Not Javadoc. */
                int size(Map<String, List<int[]>>[] maps);

                <K extends Comparable<? super K> & Cloneable> Pair<K> pair(Map.Entry<? extends K, ?> entry, Inner inner)
                        throws java.io.IOException;

                java.sql.Date clash(Date date);

                String narrowed();

                void repeated(String text);

                boolean equals(Object other);

                default int given() { return 1; }
            }
            """;

    @TempDir
    Path folder;

    @Test
    void takesJavadocNamesAndOrderFromTheSource() throws Exception {
        String stub = compiledStub("Tricky", API, true);
        assertThat(stub.replaceAll("\\s+", " ").replace("java.lang.Override", "Override"))
                .containsSubsequence(
                        "import java.util.concurrent.Callable;",
                        "/** About a {@link Callable}. */ public class Mine implements Tricky {",
                        "/** * Of numbers. * * @param count how many */ @Override public int size(int count) {",
                        "/** Of words. */ @Override public int size(String... words) {",
                        "} @Override public int size(Map<String, List<int[]>>[] maps) {",
                        "Cloneable> Pair<K> pair(Entry<? extends K, ?> entry, Inner inner) throws IOException {",
                        "public java.sql.Date clash(Date date) {",
                        "public String narrowed() {",
                        "public List<String[]> wrap(String ")
                .doesNotContain("given", "equals", "inner one");
    }

    @Test
    void compilesWithoutASource() throws Exception {
        assertThat(compiledStub("Tricky", API, false))
                .contains("public int size(int arg0) {")
                .doesNotContain("/**");
    }

    @Test
    void aGenericInterfaceGetsAGenericClass() throws Exception {
        String api = "package pack; public interface Box<T extends Number> { T get(T[] all); }";
        assertThat(compiledStub("Box", api, true))
                .contains("class Mine<T extends Number> implements Box<T>", "public T get(T[] all)");
    }

    private String compiledStub(String name, String api, boolean shipsSource) throws Exception {
        Path source = compile("pack/" + name + ".java", api);
        if (!shipsSource) {
            Files.delete(source);
        }
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
            String stub = StubWriter.of(loader.loadClass("pack." + name), "Mine", "A \"path\": C:\\users");
            compile("solutions/Mine.java", stub);
            return stub;
        }
    }

    private Path compile(String path, String text) throws IOException {
        Path file = folder.resolve(path);
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int exit = ToolProvider.getSystemJavaCompiler()
                .run(null, null, errors, "-proc:none", "-cp", folder.toString(), file.toString());
        assertThat(exit).as("%s%n%s", errors, text).isZero();
        return file;
    }
}
