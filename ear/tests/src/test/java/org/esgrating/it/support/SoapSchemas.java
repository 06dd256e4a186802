package org.esgrating.it.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.dom.DOMSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** A folder of XSDs, in which NAME.xsd describes the namespace urn:esgrating.org:ws:NAME:v1. */
public enum SoapSchemas {
    PUBLISHED("ws/src/main/webapp/WEB-INF/wsdl"),
    RELEASED("config/released/xsd");

    private static final String NAMESPACES = "urn:esgrating.org:ws:";

    private final String folder;
    private final Map<String, Schema> compiled = new ConcurrentHashMap<>();

    SoapSchemas(String folder) {
        this.folder = folder;
    }

    /**
     * Asserts that a reply fits the published schemas, and the released ones too if a released client could have sent
     * the request. A generated client fails on any element that it does not know. A refusal must always fit both.
     */
    public static void assertKept(String request, Reply reply) {
        content(reply.text()).ifPresent(answer -> {
            assertThat(PUBLISHED.faultOf(answer))
                    .as("the reply against the published XSD")
                    .isEmpty();
            if (reply.status() != 200
                    || content(request)
                            .filter(sent -> RELEASED.faultOf(sent).isEmpty())
                            .isPresent()) {
                assertThat(RELEASED.faultOf(answer))
                        .as("the reply to a released request against the released XSD")
                        .isEmpty();
            }
        });
    }

    private Optional<String> faultOf(Element element) {
        try {
            compiled.computeIfAbsent(element.getNamespaceURI().split(":")[3], this::compile)
                    .newValidator()
                    .validate(new DOMSource(element));
            return Optional.empty();
        } catch (IOException | SAXException misfit) {
            return Optional.of(element.getLocalName() + ": " + misfit.getMessage());
        }
    }

    private Schema compile(String name) {
        try {
            return SchemaFactory.newDefaultInstance()
                    .newSchema(Project.file(folder + "/" + name + ".xsd").toFile());
        } catch (SAXException e) {
            throw new AssertionError(name + ".xsd cannot be read", e);
        }
    }

    /** The first of the service's own elements in an envelope: the request, the response or the refusal. */
    private static Optional<Element> content(String envelope) {
        try {
            var parsers = DocumentBuilderFactory.newDefaultNSInstance();
            parsers.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            NodeList all = parsers.newDocumentBuilder()
                    .parse(new InputSource(new StringReader(envelope)))
                    .getElementsByTagNameNS("*", "*");
            return IntStream.range(0, all.getLength())
                    .mapToObj(index -> (Element) all.item(index))
                    .filter(element -> String.valueOf(element.getNamespaceURI()).startsWith(NAMESPACES))
                    .findFirst();
        } catch (IOException | SAXException | ParserConfigurationException notXml) {
            return Optional.empty();
        }
    }
}
