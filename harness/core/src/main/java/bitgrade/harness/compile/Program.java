package bitgrade.harness.compile;

import bitgrade.harness.intake.Submission;
import bitgrade.harness.result.CompileError;
import bitgrade.harness.result.Remarks;
import bitgrade.harness.result.Review;
import java.util.List;
import java.util.Map;

/**
 * A compiled submission. Nothing in it has been loaded.
 *
 * @param classes the student's class files by binary name: none of the api's, and each one parses
 * @param sources by the binary name of each top-level class that was compiled here, as they were read
 * @param solutions what was found for each interface that was asked for
 * @param uncompiled by the number that stands in each one's body
 * @param remarks what belongs to no one exercise
 * @param doubts the reason for review that each of these errors is, if it costs points
 */
public record Program(
        Map<String, byte[]> classes,
        Map<String, Submission.Source> sources,
        Map<Class<?>, Lookup> solutions,
        List<UncompiledMethod> uncompiled,
        Remarks remarks,
        Map<CompileError, Review> doubts) {
    public List<String> notes() {
        return remarks.notes();
    }
}
