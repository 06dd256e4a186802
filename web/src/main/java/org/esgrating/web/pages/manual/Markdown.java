package org.esgrating.web.pages.manual;

import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.text.TextContentRenderer;
import org.esgrating.scoring.Language;

/** Turns a file of {@code docs} into a chapter whose links stay inside the product. */
final class Markdown {
    /** Keeps a heading's id apart from the ids of the page around it. */
    static final String ANCHOR = "on-";

    private static final List<Extension> EXTENSIONS = List.of(
            TablesExtension.create(),
            HeadingAnchorExtension.builder().idPrefix(ANCHOR).build());
    static final Parser PARSER = Parser.builder().extensions(EXTENSIONS).build();
    private static final HtmlRenderer HTML = HtmlRenderer.builder()
            .extensions(EXTENSIONS)
            .escapeHtml(true)
            .sanitizeUrls(true)
            .attributeProviderFactory(context -> (node, tag, attributes) -> dress(tag, attributes))
            .build();
    private static final Pattern DOC = Pattern.compile("/docs/(.+?)(\\.ru)?\\.md");

    private Markdown() {}

    /** The file starts with its title, and its path is counted from {@code docs}. */
    static Chapter render(String path, String text, Language language) {
        Node document = PARSER.parse(text);
        Node title = document.getFirstChild();
        title.unlink();
        document.accept(new Links(URI.create("/docs/" + path), language));
        return new Chapter(
                TextContentRenderer.builder().build().render(title).strip(), HTML.render(document), language);
    }

    private static void dress(String tag, Map<String, String> attributes) {
        if (tag.equals("table")) {
            attributes.put("class", "data");
        }
        if (tag.equals("table") || tag.equals("pre")) {
            // They scroll sideways, which the keyboard must be able to do too.
            attributes.put("tabindex", "0");
        }
    }

    private static final class Links extends AbstractVisitor {
        private final URI file;
        private final Language language;

        Links(URI file, Language language) {
            this.file = file;
            this.language = language;
        }

        @Override
        public void visit(Link link) {
            String[] parts = link.getDestination().split("#", 2);
            if (parts[0].contains(":")) {
                return;
            }
            Matcher doc = DOC.matcher((parts[0].isEmpty() ? file : file.resolve(parts[0])).getPath());
            if (doc.matches()) {
                String toRussian = doc.group(2) != null && language == Language.EN ? "&lang=ru" : "";
                String anchor = parts.length == 2 ? "#" + ANCHOR + parts[1] : "";
                link.setDestination("/manual?page=" + doc.group(1) + toRussian + anchor);
            } else {
                // Sources and examples are not served, so only the words stay.
                while (link.getFirstChild() != null) {
                    link.insertBefore(link.getFirstChild());
                }
                link.unlink();
            }
        }

        // The pictures are of the pages, which this reader already has.
        @Override
        public void visit(Image image) {
            image.unlink();
        }
    }
}
