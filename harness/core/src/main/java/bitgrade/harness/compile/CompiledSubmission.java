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
    /** A class, and those of the student's that it uses, directly or not. */
    public Map<String, byte[]> classesNeededBy(String className) {
        Map<String, byte[]> needed = new TreeMap<>();
        ClassGraph.reach(className, name -> {
            byte[] file = classes.get(name);
            if (file == null) {
                return Set.of();
            }
            needed.put(name, file);
            return ClassInfo.read("", file).map(ClassInfo::mentions).orElse(Set.of());
        });
        return needed;
    }

    public List<String> notes() {
        return remarks.notes();
    }
}
