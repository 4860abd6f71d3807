package bitgrade.harness.compile.javac;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticListener;
import javax.tools.JavaFileObject;

/** Keeps the first errors of each file, cut to a readable size. */
final class Problems implements DiagnosticListener<JavaFileObject> {
    private static final int PER_FILE = 10;
    private static final int MESSAGE_LENGTH = 600;
    private static final int EXCERPT_REACH = 160;
    private static final Pattern WELL_KNOWN_PACKAGE = Pattern.compile("\\bjava\\.(?:lang|util|math)\\.(?=[A-Z])");

    private final Map<String, List<Problem>> byPath = new LinkedHashMap<>();

    @Override
    public void report(Diagnostic<? extends JavaFileObject> diagnostic) {
        if (diagnostic.getKind() == Diagnostic.Kind.ERROR) {
            SourceFile file = diagnostic.getSource() instanceof SourceFile source ? source : new SourceFile("", "");
            List<Problem> problems = byPath.computeIfAbsent(file.path, path -> new ArrayList<>());
            if (problems.size() < PER_FILE) {
                problems.add(describe(file, diagnostic));
            }
        }
    }

    List<Problem> of(String path) {
        return byPath.getOrDefault(path, List.of());
    }

    List<Problem> all() {
        return byPath.values().stream().flatMap(List::stream).toList();
    }

    private static Problem describe(SourceFile file, Diagnostic<?> diagnostic) {
        String message =
                WELL_KNOWN_PACKAGE.matcher(diagnostic.getMessage(Locale.ROOT)).replaceAll("");
        if (message.length() > MESSAGE_LENGTH) {
            message = message.substring(0, MESSAGE_LENGTH) + "…";
        }
        String code = String.valueOf(diagnostic.getCode());
        if (diagnostic.getPosition() < 0) {
            return new Problem(file.path, 0, 0, message, "", code);
        }
        // From the offset, since javac's own column counts a tab as up to eight.
        String text = file.text;
        int at = (int) Math.min(diagnostic.getPosition(), text.length());
        int start = at;
        while (start > 0 && at - start < EXCERPT_REACH && !isLineEnd(text.charAt(start - 1))) {
            start--;
        }
        int end = at;
        while (end < text.length() && end - at < EXCERPT_REACH && !isLineEnd(text.charAt(end))) {
            end++;
        }
        int line = (int) Math.max(0, diagnostic.getLineNumber());
        return new Problem(file.path, line, at - start + 1, message, text.substring(start, end), code);
    }

    private static boolean isLineEnd(char c) {
        return c == '\n' || c == '\r';
    }
}
