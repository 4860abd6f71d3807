package bitgrade.harness.model.exercise;

import bitgrade.harness.support.classfile.BinaryNames;
import bitgrade.harness.support.classfile.ClassInfo;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A class that a student must write: one that implements an interface, or one of a certain name in any package.
 *
 * @param name its binary name
 * @param methods those that the student has to write
 */
public record SolutionSpec(String name, List<Member> methods, Match match) {
    /** How the student's class is known. */
    public enum Match {
        BY_INTERFACE,
        BY_NAME
    }

    public static SolutionSpec named(String name) {
        return new SolutionSpec(name, List.of(), Match.BY_NAME);
    }

    /** A method as a class file names it, and as a student would declare it. */
    public record Member(ClassInfo.Signature signature, String declaration) {}

    public static String shown(List<Member> methods) {
        return methods.stream().map(Member::declaration).collect(Collectors.joining("; "));
    }

    public String simpleName() {
        return BinaryNames.simple(name);
    }
}
