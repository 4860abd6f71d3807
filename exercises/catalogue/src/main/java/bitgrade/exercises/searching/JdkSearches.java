package bitgrade.exercises.searching;

import java.util.stream.Stream;

/** The methods of the JDK that look for one string in another. Those that look for one character are allowed. */
public final class JdkSearches {
    private JdkSearches() {}

    public static String[] names() {
        return Stream.of(
                        of("java.lang.String", "indexOf(String)", "indexOf(String, int)", "indexOf(String, int, int)"),
                        of(
                                "java.lang.String",
                                "lastIndexOf(String)",
                                "lastIndexOf(String, int)",
                                "contains",
                                "matches"),
                        of("java.lang.String", "replace(CharSequence, CharSequence)", "replaceAll", "replaceFirst"),
                        of("java.lang.String", "split", "splitWithDelimiters"),
                        of("java.lang.StringBuilder", "indexOf", "lastIndexOf"),
                        of("java.lang.StringBuffer", "indexOf", "lastIndexOf"),
                        of("java.lang.AbstractStringBuilder", "indexOf", "lastIndexOf"),
                        of("java.util.regex.Pattern", "compile", "matches"),
                        // A scanner that only reads the keyboard, for a main method, searches nothing.
                        of("java.util.Scanner", "findInLine", "findWithinHorizon", "findAll", "useDelimiter", "skip"),
                        of("java.util.Scanner", "next(String)", "hasNext(String)"),
                        of("java.util.Collections", "indexOfSubList", "lastIndexOfSubList"))
                .flatMap(names -> names)
                .toArray(String[]::new);
    }

    private static Stream<String> of(String type, String... methods) {
        return Stream.of(methods).map(method -> type + "." + method);
    }
}
