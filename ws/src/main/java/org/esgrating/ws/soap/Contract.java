package org.esgrating.ws.soap;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.validation.SchemaFactory;
import org.esgrating.request.Bodies;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Suggestion;
import org.esgrating.scoring.Text;
import org.w3c.dom.Element;
import org.xml.sax.SAXException;

/**
 * What one service takes, read from its {@code NAME.wsdl} and {@code NAME.xsd}.
 *
 * @param requests the local names of its operations' request elements
 * @param elements the local name of every element that any schema declares
 * @param grouped those of them that an {@code xs:group} declares
 */
record Contract(
        Path wsdl,
        String namespace,
        String portType,
        List<String> requests,
        Parsers parsers,
        Set<String> elements,
        Set<String> grouped) {

    /** The requests that carry a table or a cohort, and so may be {@link Bodies#LARGE}. */
    private static final Set<String> LARGE_REQUESTS = Set.of(
            "AssessPortfolioRequest",
            "ImportEntitiesRequest",
            "ProposeEditionRequest",
            "ProposeRankingRequest",
            "RankRequest");

    static final String COMMON = "urn:esgrating.org:ws:common:v1";

    private static final String WSDL = "http://schemas.xmlsoap.org/wsdl/";

    static Contract read(Path wsdl) {
        try {
            Element definitions = parse(wsdl);
            List<String> requests = attributes(definitions, WSDL, "part", "element").stream()
                    .map(name -> name.substring(name.indexOf(':') + 1))
                    .filter(name -> name.endsWith("Request"))
                    .toList();
            Set<String> elements = new HashSet<>();
            Set<String> grouped = new HashSet<>();
            try (Stream<Path> files = Files.list(wsdl.resolveSibling(""))) {
                for (Path xsd :
                        files.filter(file -> file.toString().endsWith(".xsd")).toList()) {
                    Element schema = parse(xsd);
                    elements.addAll(elementNames(schema));
                    Elements.children(schema, "group").forEach(group -> grouped.addAll(elementNames(group)));
                }
            }
            SchemaFactory schemas = SchemaFactory.newDefaultInstance();
            schemas.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "file");
            Path xsd = wsdl.resolveSibling(wsdl.getFileName().toString().replace(".wsdl", ".xsd"));
            return new Contract(
                    wsdl,
                    definitions.getAttribute("targetNamespace"),
                    attributes(definitions, WSDL, "portType", "name").get(0),
                    requests,
                    new Parsers(schemas.newSchema(xsd.toFile())),
                    elements,
                    grouped);
        } catch (IOException | SAXException | ParserConfigurationException e) {
            throw new IllegalStateException("The contract " + wsdl.getFileName() + " cannot be read", e);
        }
    }

    /**
     * The most bytes that a request with this element may have.
     *
     * @throws Refusal if no operation takes it
     */
    int limitOf(String elementNamespace, String element) {
        if (!namespace.equals(elementNamespace) || !requests.contains(element)) {
            Text message = Text.of(
                    "Нет операции с запросом %s. Допускаются, в пространстве имён %s: %s.%s",
                    "No operation takes %s. Allowed, in the namespace %s: %s.%s",
                    Text.quoted(new QName(elementNamespace, element).toString()),
                    namespace,
                    String.join(", ", requests),
                    requests.contains(element) ? "" : Suggestion.didYouMean(element, requests));
            throw new Refusal(Refusal.Kind.NOT_FOUND, Bodies.ID, Codes.UNSUPPORTED_OPERATION, message);
        }
        return LARGE_REQUESTS.contains(element) ? Bodies.LARGE : Bodies.SMALL;
    }

    /** The operation that takes {@code XxxRequest} is {@code xxx}. This is its name as WS-Addressing qualifies it. */
    String operationOf(String request) {
        return namespace + ":" + portType + ":" + Character.toLowerCase(request.charAt(0))
                + request.substring(1, request.length() - "Request".length());
    }

    static Element parse(Path file) throws IOException, SAXException, ParserConfigurationException {
        return DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(file.toFile())
                .getDocumentElement();
    }

    private static List<String> elementNames(Element within) {
        return attributes(within, XMLConstants.W3C_XML_SCHEMA_NS_URI, "element", "name");
    }

    private static List<String> attributes(Element root, String namespace, String element, String attribute) {
        return Elements.of(root.getElementsByTagNameNS(namespace, element)).stream()
                .map(found -> found.getAttribute(attribute))
                .toList();
    }
}
