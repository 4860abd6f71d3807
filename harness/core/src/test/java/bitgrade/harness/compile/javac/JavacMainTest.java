package bitgrade.harness.compile.javac;

import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.harness.sandbox.process.ChildJvm;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class JavacMainTest {
    @Test
    void endsInMidCompileWhenItsInputCloses() throws Exception {
        List<String> command = new ArrayList<>(ChildJvm.java());
        command.addAll(List.of("-XX:TieredStopAtLevel=1", "-Xmx384m", "-cp", System.getProperty("java.class.path")));
        command.add(JavacMain.class.getName());
        Process child = new ProcessBuilder(command).start();
        try {
            ObjectInputStream in = JavacMessage.reader(child.getInputStream());
            assertThat(JavacMessage.readFrom(in)).isEqualTo(new JavacMessage.Ready());
            try (ObjectOutputStream out = new ObjectOutputStream(child.getOutputStream())) {
                String text = "class Long { void f(int x) {" + "x = x + 1;".repeat(100_000) + "} }";
                new JavacMessage.Compile(Map.of("Long.java", text), Map.of(), List.of(), 17).writeTo(out);
                assertThat(JavacMessage.readFrom(in)).isEqualTo(new JavacMessage.Working("Long.java"));
            }
            assertThat(child.onExit()).succeedsWithin(Duration.ofMinutes(1)).returns(0, Process::exitValue);
        } finally {
            ChildJvm.kill(child);
        }
    }
}
