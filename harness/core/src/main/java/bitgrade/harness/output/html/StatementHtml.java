package bitgrade.harness.output.html;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** Renders a statement for a report, which requests nothing: HTML stays text, and a link or an image leaves only its words. */
final class StatementHtml {
    private static final int LEVELS_ABOVE = 2;
    private static final int LOWEST_LEVEL = 6;

    private final Parser parser = Parser.builder().build();
    private final HtmlRenderer renderer =
            HtmlRenderer.builder().escapeHtml(true).build();
    private final Map<String, String> rendered = new ConcurrentHashMap<>();

    String of(String markdown) {
        return rendered.computeIfAbsent(markdown, this::render);
    }

    private String render(String markdown) {
        Node document = parser.parse(markdown);
        if (document.getFirstChild() instanceof Heading title && title.getLevel() == 1) {
            title.unlink();
        }
        document.accept(new AbstractVisitor() {
            @Override
            public void visit(Heading heading) {
                heading.setLevel(Math.min(LOWEST_LEVEL, heading.getLevel() + LEVELS_ABOVE));
                visitChildren(heading);
            }

            @Override
            public void visit(Image image) {
                keepWords(image);
            }

            @Override
            public void visit(Link link) {
                keepWords(link);
            }

            private void keepWords(Node node) {
                visitChildren(node);
                while (node.getFirstChild() != null) {
                    node.insertBefore(node.getFirstChild());
                }
                node.unlink();
            }
        });
        return renderer.render(document);
    }
}
