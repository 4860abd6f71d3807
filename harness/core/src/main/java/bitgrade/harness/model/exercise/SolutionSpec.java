package bitgrade.harness.model.exercise;

import bitgrade.harness.support.classfile.BinaryNames;
import bitgrade.harness.support.classfile.ClassInfo;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The interface that a student's class must implement to solve an exercise.
 *
 * @param name its binary name
 * @param methods those that the student has to write
 */
public record SolutionSpec(String name, List<Member> methods) {
    /** A method as a class file names it, and as a student would declare it. */
    public record Member(ClassInfo.Signature signature, String declaration) {}

    public static String shown(List<Member> methods) {
        return methods.stream().map(Member::declaration).collect(Collectors.joining("; "));
    }

    public String simpleName() {
        return BinaryNames.simple(name);
    }
}
