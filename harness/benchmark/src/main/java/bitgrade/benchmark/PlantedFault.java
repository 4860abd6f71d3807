package bitgrade.benchmark;

import bitgrade.harness.model.evidence.Suspect;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One edit to the text of a right solution.
 *
 * @param searched whether diagnosis tries the kind of change that undoes it
 * @param lines those that count as the faulty one: its own, or both neighbours of a line that is deleted
 */
record PlantedFault(String kind, boolean searched, String file, List<Integer> lines, String source) {
    private static final String NAME = "\\b[a-z]\\w*(?:\\.\\w+(?:\\(\\))?|\\[\\w+])?";

    private record Edit(String kind, boolean searched, String pattern, String replacement) {}

    private static final List<Edit> EDITS = List.of(
            new Edit("comparison", true, " (<|>) ", " $1= "),
            new Edit("comparison", true, " (<|>)= ", " $1 "),
            new Edit("comparison", true, " == ", " != "),
            new Edit("comparison", true, " != ", " == "),
            new Edit("operator", true, " \\+(=?) ", " -$1 "),
            new Edit("operator", true, " -(=?) ", " +$1 "),
            new Edit("operator", true, " [*/] ", " + "),
            new Edit("constant", true, "(?<![\\w\"'])0(?![\\w\"'])", "1"),
            new Edit("constant", true, "(?<![\\w\"'])1(?=L?\\b(?![\"']))", "0"),
            new Edit("bound", true, " [-+] 1\\b", ""),
            new Edit("bound", true, "(\\.length\\b(?:\\(\\))?+|\\.size\\(\\))", "$1 - 1"),
            new Edit("name", true, "\\.left\\b", ".right"),
            new Edit("name", true, "\\.right\\b", ".left"),
            new Edit("name", true, "\\((" + NAME + "), (" + NAME + ")\\)", "($2, $1)"),
            new Edit("lost term", false, " [-+*] " + NAME + "(?![\\w(.\\[])", ""),
            new Edit("lost call", false, "\\.(reverse|sorted)\\(\\)|\\.replace\\w*\\([^()]*\\)", ""),
            new Edit("lost call", false, "\\.(add|multiply|divide)\\((?:[^()]|\\([^()]*\\))*\\)(?!;)", ""),
            new Edit("lost condition", false, " (&&|\\|\\|) [^&|]*(?=\\) \\{)", ""),
            new Edit("logic", false, " && ", " || "),
            new Edit("logic", false, " \\|\\| ", " && "),
            new Edit("assignment", false, " [-+]= ", " = "),
            new Edit("assignment", false, "(--|\\+\\+)([a-z]\\w*)", "$2$1"),
            new Edit("assignment", false, "\\b([a-z]\\w*)(\\+\\+|--)(?=[\\])]\\))", "$2$1"),
            new Edit("far constant", false, "(?<![\\w\"'])(2|256)\\b", "7"),
            new Edit("type", false, "^(\\s*)long (\\w+) = (.*);", "$1long $2 = (int) ($3);"),
            new Edit("other call", false, "\\.add\\(0, ", ".add("),
            new Edit("other call", false, "\\.push\\(", ".add("),
            new Edit("other call", false, "\\.bitLength\\(", ".bitCount("),
            new Edit("other call", false, "\\.append\\(", ".insert(0, "),
            new Edit("other call", false, "IllegalArgumentException", "IllegalStateException"),
            new Edit(
                    "lost statement",
                    false,
                    "^\\s*(?!return|throw|import|package)[a-z][\\w.\\[\\]]*(\\(| [-+]?= |\\+\\+|--).*;$",
                    ""));

    /** Every edit at every place where it fits. Some do not compile, and some are no faults. */
    static List<PlantedFault> allIn(String file, String source) {
        List<String> lines = source.lines().toList();
        List<PlantedFault> faults = new ArrayList<>();
        for (int number = 1; number <= lines.size(); number++) {
            String line = lines.get(number - 1);
            for (Edit edit : line.matches("\\s*(/?\\*|//|import ).*") ? List.<Edit>of() : EDITS) {
                Pattern pattern = Pattern.compile(edit.pattern);
                for (MatchResult found : pattern.matcher(line).results().toList()) {
                    Matcher again = pattern.matcher(line);
                    StringBuilder edited = new StringBuilder();
                    if (again.find(found.start())) {
                        again.appendReplacement(edited, edit.replacement).appendTail(edited);
                    }
                    List<String> changed = new ArrayList<>(lines);
                    changed.set(number - 1, edited.toString());
                    faults.add(new PlantedFault(
                            edit.kind,
                            edit.searched,
                            file,
                            edited.isEmpty() ? List.of(number - 1, number + 1) : List.of(number),
                            String.join("\n", changed)));
                }
            }
        }
        return faults;
    }

    boolean isAt(Suspect suspect) {
        return suspect.file().equals(file) && lines.contains(suspect.line());
    }
}
