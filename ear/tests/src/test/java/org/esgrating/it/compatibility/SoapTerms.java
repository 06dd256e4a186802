package org.esgrating.it.compatibility;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;

/**
 * The terms of WSDLs and schemas: every declaration with its attributes, and each element's place in its sequence. So
 * a type may gain only optional elements and attributes, and the elements only at its end.
 */
final class SoapTerms {

    private static final Set<String> NO_TERMS = Set.of("documentation", "annotation", "include", "import", "address");
    private static final Set<String> FACETS = Set.of(
            "pattern",
            "length",
            "minLength",
            "maxLength",
            "minInclusive",
            "maxInclusive",
            "minExclusive",
            "maxExclusive",
            "totalDigits",
            "fractionDigits");

    private SoapTerms() {}

    static Terms of(List<String> documents) throws Exception {
        Terms terms = new Terms();
        for (String document : documents) {
            Element root = DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .parse(new InputSource(new StringReader(document)))
                    .getDocumentElement();
            children(root, root.getAttribute("targetNamespace").replace("urn:esgrating.org:ws:", ""), terms);
        }
        return terms;
    }

    private static void children(Element parent, String owner, Terms terms) {
        terms.promise(owner);
        boolean inSequence = parent.getLocalName().equals("sequence");
        int position = 0;
        for (Element child : elementsOf(parent)) {
            String kind = child.getLocalName();
            Map<String, String> attributes = attributesOf(child);
            if (FACETS.contains(kind)) {
                terms.demand(owner, kind + " " + attributes);
                continue;
            }
            String name =
                    attributes.containsKey("name") ? attributes.remove("name") : attributes.getOrDefault("value", "");
            String place = owner + "/" + (name.isEmpty() ? kind : kind + " " + name);
            terms.promise(place + " " + attributes + (inSequence ? " #" + ++position : ""));
            if ((inSequence && !"0".equals(attributes.get("minOccurs"))) || "required".equals(attributes.get("use"))) {
                terms.demand(owner, kind + " " + name);
            }
            if (!elementsOf(child).isEmpty() || kind.equals("sequence")) {
                children(child, place, terms);
            }
        }
    }

    private static List<Element> elementsOf(Element parent) {
        List<Element> elements = new ArrayList<>();
        for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element element && !NO_TERMS.contains(element.getLocalName())) {
                elements.add(element);
            }
        }
        return elements;
    }

    private static Map<String, String> attributesOf(Element element) {
        Map<String, String> attributes = new TreeMap<>();
        NamedNodeMap all = element.getAttributes();
        for (int i = 0; i < all.getLength(); i++) {
            if (all.item(i).getNamespaceURI() == null) {
                attributes.put(all.item(i).getNodeName(), all.item(i).getNodeValue());
            }
        }
        return attributes;
    }
}
