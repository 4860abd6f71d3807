package bitgrade.harness.intake.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OnlineTextTest {
    private static List<String> sources(String page) {
        return OnlineText.sources(page.getBytes(UTF_8));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<pre>import a.B;\nclass A {\n  List&lt;B> b; // }\n}</pre>",
                "<p>Here is my class:</p><p>import a.B;</p><p>class A {<br>&nbsp; List&lt;B&gt; b; // }</p><p>}</p><p>That's it!</p>",
                "<div><span>import</span> a.B;</div><div><b>class</b> A {</div><div>  List&lt;B> b; // }</div><div>}</div>",
                "Name: Sample (s1)\r\nSubmission Field:\r\nimport a.B;\r\nclass A {\r\n  List<B> b; // }\r\n}\r\n\r\nComments:\r\n"
            })
    void findsTheCodeInWhatAnEditorMadeOfIt(String page) {
        assertThat(sources(page)).containsExactly("import a.B;\nclass A {\n  List<B> b; // }\n}\n");
    }

    @Test
    void anImportAfterAClassStartsAnotherFile() {
        assertThat(
                        sources(
                                "<pre>import a.B; class A {}\nand its helper\nrecord H(int x) {}\nC.java:\npackage p; class C {}</pre>"))
                .containsExactly("import a.B; class A {}\nrecord H(int x) {}\n", "package p; class C {}\n");
    }

    @Test
    void wordsAreNoCode() {
        assertThat(sources("<p>The class is attached; import it, it's {done}.</p>"))
                .isEmpty();
    }
}
