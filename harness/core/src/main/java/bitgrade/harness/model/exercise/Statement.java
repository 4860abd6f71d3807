package bitgrade.harness.model.exercise;

/** What a student reads to solve an exercise, as Markdown. */
public record Statement(String title, String markdown) {
    /** The first heading is the title, or else the id. */
    public static Statement parse(String id, String markdown) {
        String title = markdown.lines()
                .filter(line -> line.startsWith("# "))
                .map(line -> line.substring(2).strip())
                .findFirst()
                .orElse(id);
        return new Statement(title, markdown);
    }

    public static String pathInKit(String id) {
        return "statements/" + id + ".md";
    }
}
