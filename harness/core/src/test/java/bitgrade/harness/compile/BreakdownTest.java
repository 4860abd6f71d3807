package bitgrade.harness.compile;

import static bitgrade.harness.compile.Samples.adder;
import static bitgrade.harness.compile.Samples.found;
import static bitgrade.harness.compile.Samples.namer;
import static bitgrade.harness.compile.Samples.notCompiled;
import static bitgrade.harness.compile.Samples.submission;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bitgrade.harness.compile.javac.JavacPool;
import bitgrade.harness.compile.sample.Adder;
import bitgrade.harness.compile.sample.Namer;
import bitgrade.harness.model.assignment.CourseRules;
import bitgrade.harness.model.submission.Submission;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BreakdownTest {
    private static final Submission PLAIN = submission(List.of(), "Sum.java", adder("Sum"));

    @Test
    void aFileThatIsTooDeepOrTooBigCostsOnlyItsExercise() {
        String deep = "int x = " + "(".repeat(5000) + "1" + ")".repeat(5000) + ";";
        String doubling = IntStream.range(0, 30)
                .mapToObj(i -> "static final String S" + (i + 1) + " = S" + i + " + S" + i + ";")
                .collect(Collectors.joining("", "static final String S0 = \"ab\";", ""));
        CompiledSubmission program = Samples.compile(
                "Big.java", "class Big {" + doubling + "}", "N.java", namer("N", ""), "Sum.java", adder("Sum", deep));
        assertThat(notCompiled(program, Adder.class).message()).contains("Sum.java", "crashed or ran out of memory");
        assertThat(found(program, Namer.class)).isEqualTo("N");
        assertThat(program.notes()).singleElement().asString().contains("Big.java", "ran out of memory");
    }

    @Test
    void aFileThatTakesTooLongCostsOnlyItsExercise() {
        // Type inference takes minutes on this many generic arguments.
        String slow = "Object x = java.util.Map.ofEntries(" + "java.util.Map.entry(1, 2), ".repeat(2000) + "null);";
        try (JavacPool hasty = new JavacPool(1, 1, Duration.ofSeconds(1))) {
            SubmissionCompiler compilers =
                    new SubmissionCompiler(Samples.TARGET, CourseRules.DEFAULT, hasty, Locale.ENGLISH);
            CompiledSubmission program =
                    compilers.compile(submission(List.of(), "N.java", namer("N", ""), "Sum.java", adder("Sum", slow)));
            assertThat(notCompiled(program, Adder.class).message()).contains("ran out of time");
            assertThat(found(program, Namer.class)).isEqualTo("N");
        }
    }

    @Test
    void threadsShareOneProcessWhichIsReplacedWhenLostAndEndedOnClose() {
        List<Submission> several = IntStream.range(0, 6)
                .mapToObj(i -> submission(List.of(), "Sum.java", adder("Sum" + i)))
                .toList();
        List<ProcessHandle> before = ProcessHandle.current().children().toList();
        JavacPool pool = JavacPool.warm(1);
        SubmissionCompiler compilers =
                new SubmissionCompiler(Samples.TARGET, CourseRules.DEFAULT, pool, Locale.ENGLISH);
        try (pool) {
            compilers.compile(submission(List.of()));
            assertThat(startedSince(before)).isEmpty();
            JavacPool.startEarly();
            assertThat(startedSince(before)).hasSize(1);
            ProcessHandle lost = startedSince(before).get(0);
            lost.destroyForcibly();
            assertThat(several.parallelStream().map(one -> compilers.compile(one)))
                    .map(program -> String.join(",", program.classes().keySet()))
                    .containsExactly("Sum0", "Sum1", "Sum2", "Sum3", "Sum4", "Sum5");
            assertThat(startedSince(before)).hasSize(1).doesNotContain(lost);
        }
        assertThat(startedSince(before)).isEmpty();
        assertThatThrownBy(() -> compilers.compile(PLAIN)).hasMessageContaining("closed");
    }

    private static List<ProcessHandle> startedSince(List<ProcessHandle> before) {
        return ProcessHandle.current()
                .children()
                .filter(child -> !before.contains(child))
                .toList();
    }
}
