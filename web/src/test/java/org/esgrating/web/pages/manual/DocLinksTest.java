package org.esgrating.web.pages.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.esgrating.scoring.Language;
import org.junit.jupiter.api.Test;

class DocLinksTest {
    @Test
    void everyLinkLeadsToAFileAndAHeadingThatExist() throws IOException {
        List<String> broken = new ArrayList<>();
        int checked = 0;
        for (Path page : pages()) {
            for (String link : links(page)) {
                checked++;
                if (!link.contains("://") && !exists(page, link.split("#", 2))) {
                    broken.add(page + ": " + link);
                }
            }
        }
        assertThat(checked).isGreaterThan(100);
        assertThat(broken).isEmpty();
    }

    private static boolean exists(Path page, String[] fileAndHeading) throws IOException {
        Path file = fileAndHeading[0].isEmpty() ? page : page.resolveSibling(fileAndHeading[0]);
        if (!Files.exists(file) || fileAndHeading.length == 1) {
            return Files.exists(file);
        }
        return Markdown.render("any.md", Files.readString(file), Language.EN)
                .html()
                .contains("id=\"" + Markdown.ANCHOR + fileAndHeading[1] + "\"");
    }

    private static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.walk(Path.of("../docs"));
                Stream<Path> root = Files.list(Path.of(".."))) {
            return Stream.concat(docs, root)
                    .filter(file -> file.toString().endsWith(".md"))
                    .toList();
        }
    }

    private static List<String> links(Path page) throws IOException {
        List<String> links = new ArrayList<>();
        Markdown.PARSER.parse(Files.readString(page)).accept(new AbstractVisitor() {
            @Override
            public void visit(Link link) {
                links.add(link.getDestination());
            }

            @Override
            public void visit(Image image) {
                links.add(image.getDestination());
            }
        });
        return links;
    }
}
