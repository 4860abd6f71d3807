package bitgrade.harness.intake.source;

import bitgrade.harness.intake.archive.FileEntry;
import bitgrade.harness.support.files.TextDecoder;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeVisitor;

/** Finds the Java sources in what a student pasted into a platform's text box, among any words around them. */
public final class OnlineText {
    /** The name under which Blackboard's receipt is read, since it holds the text box. */
    public static final String IN_A_RECEIPT = "onlinetext.txt";

    private static final Pattern NAME = Pattern.compile("(?i)(?:online)?text\\.html|onlinetext\\.txt");
    private static final Pattern MARKUP = Pattern.compile("(?i)</?(?:p|br|pre|div|body|code)\\b[^<>]{0,300}>");
    private static final String TYPE =
            "(?:@\\w++(?:\\([^)\\n]{0,200}+\\))?\\s++){0,5}+(?:(?:public|final|abstract|sealed)\\s++){0,4}+"
                    + "(?:class|interface|record|enum)\\s++\\w++[\\w\\s<>,.?&()\\[\\]]{0,400}+\\{";
    private static final Pattern START =
            Pattern.compile("(?m)(?<=^|[:}])\\h{0,40}+(?:((?:package|import)\\s[\\w .*]{1,200}+;)|" + TYPE + ")");

    private OnlineText() {}

    static boolean isNamedSo(FileEntry file) {
        return NAME.matcher(file.name()).matches();
    }

    /** One text for each file that was pasted. A package or an import after a class starts the next. */
    static List<String> sources(byte[] page) {
        String text = TextDecoder.decode(page);
        text = SourceText.visible((MARKUP.matcher(text).find() ? shown(text) : text).replace('\u00A0', ' '));
        List<StringBuilder> sources = new ArrayList<>();
        Matcher start = START.matcher(text).useTransparentBounds(true).useAnchoringBounds(false);
        for (int from = 0;
                from < text.length() && start.region(from, text.length()).find(); ) {
            if (sources.isEmpty() || start.group(1) != null) {
                sources.add(new StringBuilder());
            }
            from = SourceText.endOfBlock(text, start.start());
            sources.get(sources.size() - 1).append(text, start.start(), from).append('\n');
        }
        return sources.stream().map(StringBuilder::toString).toList();
    }

    /** Editors make each line a paragraph, or end it with a break. Line ends in the page count too, as in a pre. */
    private static String shown(String html) {
        StringBuilder text = new StringBuilder();
        Jsoup.parse(html).body().traverse(new NodeVisitor() {
            @Override
            public void head(Node node, int depth) {
                if (node instanceof TextNode words) {
                    text.append(words.getWholeText());
                } else if (node.nameIs("br")) {
                    text.append('\n');
                } else {
                    tail(node, depth);
                }
            }

            @Override
            public void tail(Node node, int depth) {
                if (node instanceof Element element
                        && element.isBlock()
                        && !text.isEmpty()
                        && text.charAt(text.length() - 1) != '\n') {
                    text.append('\n');
                }
            }
        });
        return text.toString();
    }
}
