package bitgrade.harness.compile.syntax;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a source that the parser cannot, to tell which exercise it is for. Every pattern runs in linear time. */
public final class TextOutliner {
    private static final Pattern COMMENT = Pattern.compile("(?s)//[^\\n\\r]*|/\\*.*?(?:\\*/|\\z)");
    private static final Pattern HEADER =
            Pattern.compile("(?i)(?<!\\.)\\b(?:class\\s++\\w*+|implements?\\s)([^{};]*+)");
    private static final Pattern PACKAGE = Pattern.compile("\\bpackage\\s++([\\w.]{1,200})");
    private static final Pattern WORD = Pattern.compile("\\w++");
    private static final int WORDS_AT_MOST = 200;

    private TextOutliner() {}

    /** The outline of a file that is taken to hold one class, named as the file is. */
    public static SourceOutline outline(String path, String text, List<CompileProblem> problems) {
        String code = withoutComments(text);
        Set<String> supertypes = new HashSet<>();
        HEADER.matcher(code)
                .results()
                .flatMap(header -> WORD.matcher(header.group(1)).results())
                .limit(WORDS_AT_MOST)
                .forEach(word -> supertypes.add(word.group()));
        String name = className(path);
        SourceOutline.Type type = SourceOutline.Type.guessed(name, supertypes);
        return new SourceOutline(
                path, packageName(code), List.of(type), Set.of(), SourceOutline.Content.CODE, problems);
    }

    public static String withoutComments(String text) {
        return COMMENT.matcher(text).replaceAll(" ");
    }

    /** Empty for the default package. */
    public static String packageName(String code) {
        Matcher home = PACKAGE.matcher(code);
        return home.find() ? home.group(1) : "";
    }

    /** The file's name as an identifier, which is also what javac calls a class without a declaration. */
    static String className(String path) {
        return path.substring(path.lastIndexOf('/') + 1)
                .replaceFirst("(?i)\\.java(?:\\.txt)?$", "")
                .replaceAll("\\W", "_");
    }
}
