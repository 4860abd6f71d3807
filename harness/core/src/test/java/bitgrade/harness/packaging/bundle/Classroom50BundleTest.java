package bitgrade.harness.packaging.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bitgrade.harness.model.assignment.Assignment;
import bitgrade.harness.model.assignment.CourseRules;
import bitgrade.harness.model.assignment.DeadlinePolicy;
import bitgrade.harness.support.text.UserError;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class Classroom50BundleTest {
    @Test
    void refusesWhatTheRunnerWould() {
        Assignment assignment =
                new Assignment("sample", 1, List.of(), DeadlinePolicy.NONE, new CourseRules(22, false, false));
        assertThat(Classroom50Bundle.files(new byte[9 << 20], assignment, Locale.ENGLISH)
                        .get("autograder.py"))
                .asString(UTF_8)
                .contains("{\"java\": \"25\"}");
        assertThatThrownBy(() -> Classroom50Bundle.files(new byte[10 << 20], assignment, Locale.ENGLISH))
                .isInstanceOf(UserError.class)
                .hasMessageContaining("refuses more than 10 MiB");
    }
}
