package bitgrade.harness.intake.platform;

import bitgrade.harness.intake.archive.FileEntry;
import bitgrade.harness.intake.archive.ReadingLimits;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.input.BoundedInputStream;

/**
 * Cuts Gradescope's metadata into one small YAML text for each submission.
 *
 * <p>Most of the file is the output of students' programs. That never reaches the parser, so it can neither slow it
 * down nor, by being malformed, hide the names of others.
 */
final class GradescopeYaml {
    private static final long MOST_BYTES = 512L * ReadingLimits.MEGABYTE;
    private static final Pattern SUBMISSION = Pattern.compile("\\uFEFF?['\"]?(\\w[\\w.-]*+)['\"]?:(.*)");
    private static final Pattern FIELD = Pattern.compile("( ++)['\"]?:?(\\w++)['\"]?:");
    private static final Set<String> WANTED = Set.of("submitters", "created_at");

    private final BiConsumer<String, String> submissions;
    private final StringBuilder text = new StringBuilder();
    private String key = "";
    private int indent;
    private boolean wanted;

    private GradescopeYaml(BiConsumer<String, String> submissions) {
        this.submissions = submissions;
    }

    /** Passes on each folder's name and its YAML. */
    static void split(FileEntry file, BiConsumer<String, String> submissions) throws IOException {
        GradescopeYaml yaml = new GradescopeYaml(submissions);
        try (BufferedReader lines = new BufferedReader(new InputStreamReader(
                BoundedInputStream.builder()
                        .setInputStream(file.content().get())
                        .setMaxCount(MOST_BYTES)
                        .get(),
                StandardCharsets.UTF_8))) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                yaml.add(line);
            }
        }
        yaml.finish();
    }

    private void add(String line) {
        Matcher submission = SUBMISSION.matcher(line);
        if (submission.matches()) {
            finish();
            key = submission.group(1);
            text.append(submission.group(2)).append('\n');
            return;
        }
        Matcher field = FIELD.matcher(line);
        if (field.lookingAt() && (indent == 0 || field.end(1) == indent)) {
            indent = field.end(1);
            wanted = WANTED.contains(field.group(2));
        }
        // Marks between documents are not indented, and an alias may point into what is left out.
        if (wanted && line.startsWith(" ") && text.length() <= ReadingLimits.MEGABYTE) {
            text.append(line.replaceFirst(": \\*\\w+$", ":")).append('\n');
        }
    }

    private void finish() {
        if (!key.isEmpty()) {
            submissions.accept(key, text.toString());
        }
        text.setLength(0);
        indent = 0;
        wanted = false;
    }
}
