package bitgrade.harness.packaging.bundle;

import bitgrade.harness.model.result.ExerciseResult;
import bitgrade.harness.model.result.ResultJson;
import bitgrade.harness.model.result.StudentResult;
import bitgrade.harness.output.ci.JobSummary;
import bitgrade.harness.support.files.AtomicFile;
import bitgrade.harness.support.text.UserError;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Map;

/** What the hook starts after {@code check}: it writes Classroom 50's files into the current folder. */
public final class Classroom50Main {
    /** GitHub refuses a release with more than 125,000 characters, and Classroom 50 adds some. */
    private static final int RELEASE_BYTES = 100_000;

    private Classroom50Main() {}

    /** Takes the output folder of {@code check} and the language. */
    public static void main(String[] arguments) throws IOException {
        Path out = Path.of(arguments[0]);
        StudentResult result = ResultJson.read(Files.readString(out.resolve("result.json")));
        String body = new JobSummary(Locale.forLanguageTag(arguments[1])).of(result, RELEASE_BYTES);
        write("release-body.md", body.getBytes(StandardCharsets.UTF_8));
        write("bitgrade-report.html", Files.readAllBytes(out.resolve("report.html")));
        write("result.json", ServiceFiles.of(scores(result, identity(System.getenv()))));
    }

    /** The runner puts the commit's date in place of ours, and stamps the owner again. */
    private static ObjectNode identity(Map<String, String> environment) {
        String commit = required(environment, "COMMIT_URL");
        String review = environment.getOrDefault("REVIEW_URL", "");
        return ServiceFiles.object()
                .put("schema", "classroom50/result/v1")
                .put("classroom", required(environment, "CLASSROOM"))
                .put("assignment", required(environment, "ASSIGNMENT"))
                .put("assignment_type", environment.getOrDefault("ASSIGNMENT_TYPE", "individual"))
                .put("owner", environment.getOrDefault("OWNER", environment.getOrDefault("USERNAME", "")))
                .put("submission", required(environment, "SUBMISSION_TAG"))
                .put("commit", commit)
                .put("release", required(environment, "RELEASE_URL"))
                .put("review", review.isEmpty() ? commit : review)
                .put("datetime", Instant.now().truncatedTo(ChronoUnit.SECONDS).toString());
    }

    /** Only integers are allowed, so scores are in hundredths of a point. */
    private static ObjectNode scores(StudentResult result, ObjectNode file) {
        ArrayNode tests = file.putArray("tests");
        long score = 0;
        long most = 0;
        for (ExerciseResult exercise : result.exercises()) {
            for (CheckPoints share : CheckPoints.of(exercise)) {
                tests.addObject()
                        .put("test-name", exercise.id() + ": " + share.check().name())
                        .put("passed", share.passed())
                        .put("score", share.score())
                        .put("max-score", share.most());
                score += share.score();
                most += share.most();
            }
        }
        return file.put("score", score).put("max-score", most);
    }

    private static String required(Map<String, String> environment, String name) {
        String value = environment.get(name);
        if (value == null) {
            throw new UserError(name + " is not set. Classroom 50's runner sets it; set it too, to try the hook.");
        }
        return value;
    }

    private static void write(String name, byte[] bytes) {
        AtomicFile.write(Path.of(name), bytes, Path.of("."));
    }
}
