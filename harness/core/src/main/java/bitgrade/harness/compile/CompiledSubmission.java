package bitgrade.harness.compile;

import bitgrade.harness.compile.rounds.UncompiledMethod;
import bitgrade.harness.compile.solution.SolutionLookup;
import bitgrade.harness.model.evidence.CompileError;
import bitgrade.harness.model.submission.Remarks;
import bitgrade.harness.model.submission.Review;
import bitgrade.harness.model.submission.Submission;
import bitgrade.harness.support.classfile.ClassGraph;
import bitgrade.harness.support.classfile.ClassInfo;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * A compiled submission. Nothing in it has been loaded.
 *
 * @param classes the student's class files by binary name: none of the api's, and each one parses
 * @param sources by the binary name of each top-level class that was compiled here, as they were read
 * @param solutions what was found for each of the target's, by its key
 * @param uncompiled by the number that stands in each one's body
 * @param remarks what belongs to no one exercise
 * @param doubts the reason for review that each of these errors is, if it costs points
 */
public record CompiledSubmission(
        Map<String, byte[]> classes,
        Map<String, Submission.Source> sources,
        Map<String, SolutionLookup> solutions,
        List<UncompiledMethod> uncompiled,
        Remarks remarks,
        Map<CompileError, Review> doubts) {
    /** It reads every class, so keep it where it is needed again. */
    public ClassGraph graph() {
        return new ClassGraph(classes.values().stream()
                .flatMap(file -> ClassInfo.read("", file).stream())
                .toList());
    }

    public Map<String, byte[]> classesAmong(Set<String> names) {
        Map<String, byte[]> found = new TreeMap<>(classes);
        found.keySet().retainAll(names);
        return found;
    }

    public List<String> notes() {
        return remarks.notes();
    }
}
