package org.esgrating.report;

import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.Text;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** An element of a page in one language. Text goes in as nodes and is never parsed, so a name cannot become markup. */
record Html(Element element, Language language) {

    static Html document(Language language) {
        try {
            Document document = DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .newDocument();
            Element root = document.createElementNS(null, "html");
            document.appendChild(root);
            return new Html(root, language).with("lang", language.tag());
        } catch (ParserConfigurationException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** Starts a report in this document, and returns its body. */
    Html page(String stylesheet, @Nullable Text issuer, Text kind, Text name, Text footer) {
        Html head = add("head");
        head.add("title", Text.of("%s. %s", "%s. %s", kind, name));
        head.add("style", Text.same(stylesheet));
        Html body = add("body");
        body.add("div.footer", footer);
        if (issuer != null) {
            body.add("p.issuer", issuer);
        }
        body.add("p.kind", kind);
        body.add("h1", name);
        return body;
    }

    /** Adds a child, written as {@code tag} or {@code tag.class}, and returns it. */
    Html add(String selector) {
        List<String> parts = List.of(selector.split("\\.", 2));
        Element child = element.getOwnerDocument().createElementNS(null, parts.get(0));
        element.appendChild(child);
        Html added = new Html(child, language);
        return parts.size() == 1 ? added : added.with("class", parts.get(1));
    }

    Html add(String selector, Text text) {
        return add(selector).text(text);
    }

    Html add(String selector, String ru, String en) {
        return add(selector, new Text(ru, en));
    }

    Html text(Text text) {
        element.appendChild(element.getOwnerDocument().createTextNode(text.in(language)));
        return this;
    }

    Html with(String attribute, String value) {
        element.setAttribute(attribute, value);
        return this;
    }

    /** Adds a table under these headings, which repeat on every page, and returns its body. */
    Html table(String cssClass, Text... headings) {
        Html table = add("table." + cssClass);
        Html row = table.add("thead").add("tr");
        for (Text heading : headings) {
            row.add("th", heading);
        }
        return table.add("tbody");
    }

    Html row(Text... cells) {
        Html row = add("tr");
        for (Text cell : cells) {
            row.add("td", cell);
        }
        return row;
    }

    void facts(List<Report.Fact> facts) {
        Html table = add("table.facts");
        facts.forEach(fact -> {
            Html row = table.add("tr");
            row.add("th", fact.name());
            row.add("td", fact.value());
        });
    }
}
