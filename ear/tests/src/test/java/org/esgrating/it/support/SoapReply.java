package org.esgrating.it.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;

/** A SOAP reply. Paths are local names from the Body's child down, such as {@code result/grade}. */
public final class SoapReply {

    private final Soap version;
    private final Reply http;
    private final Element content;

    public SoapReply(Soap version, Reply http) {
        this.version = version;
        this.http = http;
        assertThat(http.header("Content-Type")).as(http::text).startsWith(version.mediaType);
        try {
            Element envelope = DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .parse(new ByteArrayInputStream(http.bytes()))
                    .getDocumentElement();
            assertThat(envelope.getNamespaceURI()).isEqualTo(version.namespace);
            content = all(envelope, "Body/*").get(0);
        } catch (IOException | SAXException | ParserConfigurationException e) {
            throw new AssertionError(http.text(), e);
        }
    }

    public Reply http() {
        return http;
    }

    /** Asserts a success. */
    public SoapReply ok() {
        http.expect(200);

        return this;
    }

    /** Asserts a typed fault that blames the client, and gives each error as "id code". */
    public List<String> clientFault(String kind) {
        http.expect(version == Soap.V11 ? 500 : 400);
        assertThat(text(version == Soap.V11 ? "faultcode" : "Code/Value"))
                .endsWith(version == Soap.V11 ? ":Client" : ":Sender");
        assertThat(http.text()).doesNotContain("Exception");

        assertThat(text("*/Refusal/kind")).as(http::text).isEqualTo(kind);
        assertThat(text("*/Refusal/requestId")).isEqualTo(http.header("X-Request-Id"));
        return all("*/Refusal/error").stream()
                .map(error -> text(error, "id") + " " + text(error, "code"))
                .toList();
    }

    /** The text of the first element at the path, or null. */
    public String text(String path) {
        return text(content, path);
    }

    public List<String> texts(String path) {
        return all(path).stream().map(Element::getTextContent).toList();
    }

    public List<Element> all(String path) {
        return all(content, path);
    }

    public static String text(Element from, String path) {
        return all(from, path).stream().findFirst().map(Element::getTextContent).orElse(null);
    }

    public static List<Element> all(Element from, String path) {
        List<Element> found = List.of(from);
        for (String name : path.split("/")) {
            List<Element> children = new ArrayList<>();
            for (Element parent : found) {
                for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
                    if (node instanceof Element child && (name.equals("*") || name.equals(child.getLocalName()))) {
                        children.add(child);
                    }
                }
            }
            found = children;
        }
        return found;
    }
}
