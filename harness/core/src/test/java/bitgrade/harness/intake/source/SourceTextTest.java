package bitgrade.harness.intake.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceTextTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            f(“it’s – so”, ‘a’, ’\\n’);    | f("it’s – so", 'a', '\\n');
            f(“open", "closed”);          | f("open", "closed");
            f(« vide », „leer“);          | f("vide", "leer");
            a – b − c; x –> y;            | a - b - c; x -> y;
            for (;; i—) { —n; k–; }       | for (;; i--) { --n; k--; }
            f("“kept” – ’", '–'); // “so” | f("“kept” – ’", '–'); // “so”
            void f(int… all)              | void f(int... all)
            """)
    void undoesAWordProcessor(String typed, String meant) {
        assertThat(SourceText.withPlainPunctuation(typed)).isEqualTo(meant);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            windows-1251 | Введите количество элементов массива и нажмите клавишу
            KOI8-R       | Введите количество элементов массива и нажмите клавишу
            windows-1253 | Δώστε τον αριθμό των στοιχείων του πίνακα και πατήστε το πλήκτρο
            GBK          | 请输入数组中元素的个数，然后按回车键。这是一个简单的程序，我们可以看到结果
            windows-31j  | 配列の要素の数を入力して、エンターキーを押してください
            windows-1252 | àâäéèêëîïôöùûüçÀÂÄÉÈÊËÎÏÔÖÙÛÜÇ
            windows-1252 | Größe ändern, año
            """)
    void readsALiteralInItsCodePage(Charset codePage, String words) {
        String text = "class A { String s = \"" + words + "\"; }";
        assertThat(SourceDecoder.decode(Map.of("A.java", text.getBytes(codePage)))
                        .get(0)
                        .text())
                .isEqualTo(text);
    }
}
