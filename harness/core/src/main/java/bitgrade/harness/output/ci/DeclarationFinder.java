package bitgrade.harness.output.ci;

import bitgrade.harness.model.submission.Submission;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the line that declares a method, since a wrong answer leaves no stack. */
final class DeclarationFinder {
    private static final Pattern NOT_CODE =
            Pattern.compile("//[^\\r\\n]*+|(?s:/\\*.*?(?:\\*/|\\z)|\"\"\".*?(?:(?<!\\\\)\"\"\"|\\z))"
                    + "|\"(?:[^\"\\\\\\r\\n]++|\\\\.)*+\"?|'(?:[^'\\\\\\r\\n]++|\\\\.)*+'?");
    private static final Pattern PACKAGE = Pattern.compile("\\bpackage\\s++([^;\\s]++)");

    private DeclarationFinder() {}

    /** The class's own method, else the only one of that name, else the class. Nothing if several files fit. */
    static Optional<SourcePosition> find(String className, @Nullable String method, List<Submission.Source> sources) {
        List<Code> all = sources.stream().map(Code::of).toList();
        String packageName = className.substring(0, Math.max(0, className.lastIndexOf('.')));
        String simpleName = className.substring(Math.max(className.lastIndexOf('.'), className.lastIndexOf('$')) + 1);
        Pattern type = Pattern.compile("\\b(?:class|record|enum)\\s++(" + Pattern.quote(simpleName) + ")(?![\\w$])");
        Optional<Position> owner = only(all.stream()
                .filter(code -> code.packageName().equals(packageName))
                .flatMap(code -> code.spots(type).stream())
                .toList());
        if (method == null) {
            return owner.map(Position::place);
        }
        // An interface's method is public, which tells it from most overloads that help it.
        Pattern header = Pattern.compile(
                "\\b(?:public|default)\\b[^;{}=]{0,300}?\\s(" + Pattern.quote(method) + ")\\s*+\\([^;{}]{0,1000}+\\{");
        return owner.flatMap(start -> start.code.spots(header).stream()
                        .filter(start::hasMember)
                        .findFirst())
                .or(() -> only(all.stream()
                        .flatMap(code -> code.spots(header).stream())
                        .toList()))
                .or(() -> owner)
                .map(Position::place);
    }

    private static Optional<Position> only(List<Position> spots) {
        return spots.size() == 1 ? Optional.of(spots.get(0)) : Optional.empty();
    }

    /** A source with its comments and literals blanked out. */
    private record Code(String path, String text) {
        static Code of(Submission.Source source) {
            return new Code(
                    source.path(),
                    NOT_CODE.matcher(source.text())
                            .replaceAll(found -> found.group().replaceAll("[^\\r\\n]", " ")));
        }

        String packageName() {
            Matcher declared = PACKAGE.matcher(text);
            return declared.find() ? declared.group(1) : "";
        }

        List<Position> spots(Pattern pattern) {
            return pattern.matcher(text)
                    .results()
                    .map(found -> new Position(this, found.start(1)))
                    .toList();
        }
    }

    private record Position(Code code, int offset) {
        /** Whether the other spot lies in the body that opens after this one, and in no body within it. */
        boolean hasMember(Position other) {
            int depth = 0;
            for (int i = offset; i < other.offset; i++) {
                char character = code.text.charAt(i);
                if (character == '{') {
                    depth++;
                } else if (character == '}' && --depth == 0) {
                    return false;
                }
            }
            return depth == 1;
        }

        SourcePosition place() {
            return new SourcePosition(
                    code.path, (int) code.text.substring(0, offset + 1).lines().count());
        }
    }
}
