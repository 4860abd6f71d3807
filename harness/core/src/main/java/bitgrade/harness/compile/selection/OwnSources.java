package bitgrade.harness.compile.selection;

import bitgrade.harness.compile.syntax.TextOutliner;
import bitgrade.harness.model.submission.Submission;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells a student's own sources from tests, backups and copies of the api, by their text and without a compiler. */
public final class OwnSources {
    private static final Pattern TEST_IMPORT =
            Pattern.compile("\\bimport\\s++(?:static\\s++)?(?:org\\.junit|org\\.testng|junit\\.framework)\\.");
    private static final Pattern TEST_MARK =
            Pattern.compile("@\\w*Test(?:Factory)?\\b|\\bextends\\s++TestCase\\b|\\bclass\\s++\\w+Tests?\\b");
    private static final Pattern TYPE = Pattern.compile("\\b(?:class|interface|record|enum)\\s++(\\w++)");
    private static final Pattern CLASS = Pattern.compile("\\bclass\\s");

    private OwnSources() {}

    /** The likeliest first. In doubt, a file stays. */
    public static List<Submission.Source> of(Submission submission) {
        List<Submission.Source> own = new ArrayList<>();
        Set<String> declared = new HashSet<>();
        Set<String> texts = new HashSet<>();
        for (Submission.Source source : submission.sources().stream()
                .sorted(Comparator.comparing((Submission.Source file) ->
                                submission.ageOf(file.path()).attempt())
                        .thenComparing(PathConventions.plainestFirst(
                                Submission.Source::path, file -> !isBackup(file.path(), submission))))
                .toList()) {
            String code = TextOutliner.withoutComments(source.text());
            String home = TextOutliner.packageName(code);
            boolean apiCopy =
                    home.startsWith("bitgrade.") && !CLASS.matcher(code).find();
            boolean test =
                    (TEST_IMPORT.matcher(code).find() && TEST_MARK.matcher(code).find())
                            || PathConventions.inTestFolder(source.path(), home);
            if (apiCopy || test || PathConventions.isDescriptor(source.path()) || !texts.add(source.text())) {
                continue;
            }
            String type = TYPE.matcher(code)
                    .results()
                    .findFirst()
                    .map(found -> found.group(1))
                    .orElse(source.path());
            if (declared.add(home + "." + type) || !isBackup(source.path(), submission)) {
                own.add(source);
            }
        }
        return own;
    }

    private static boolean isBackup(String path, Submission submission) {
        return CopyEvidence.isSetAside(path)
                || path.matches("(?s).*\\(\\d+\\)[^/]*")
                || submission.ageOf(path).attempt() > 0;
    }
}
