package org.esgrating.ws.soap;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;

/** A service's WSDL with its schemas inside, one for each namespace, made from the files that {@code ?wsdl} serves. */
final class SingleWsdl {

    private static final String XS = XMLConstants.W3C_XML_SCHEMA_NS_URI;
    private static final String XMLNS = XMLConstants.XMLNS_ATTRIBUTE_NS_URI;
    private static final String SOAP_12 = "http://schemas.xmlsoap.org/wsdl/soap12/";
    private static final String POLICY = "http://schemas.xmlsoap.org/ws/2004/09/policy";
    private static final String SECURITY_POLICY = "http://docs.oasis-open.org/ws-sx/ws-securitypolicy/200702";

    /** What the ports' addresses start with in the files. */
    private static final String WRITTEN_ORIGIN = "http://localhost:8080";

    /**
     * What {@code ?singleWsdl} was asked with.
     *
     * @param soap11Only {@code soap=1.1}
     * @param withPolicy {@code policy=username-token}; a client that is generated from it always sends a token
     */
    record Variant(Path wsdl, boolean soap11Only, boolean withPolicy) {}

    private final String text;

    SingleWsdl(Variant variant) {
        try {
            Element definitions = Contract.parse(variant.wsdl());
            inlineSchemas(definitions, variant.wsdl());
            if (variant.soap11Only()) {
                removeParents(definitions, "binding");
                removeParents(definitions, "address");
                definitions.removeAttributeNS(XMLNS, "soap12");
            }
            if (variant.withPolicy()) {
                Elements.children(definitions, "binding").forEach(SingleWsdl::demandToken);
            }
            text = Elements.write(definitions);
        } catch (IOException | SAXException | ParserConfigurationException e) {
            throw new IllegalStateException("The contract " + variant.wsdl().getFileName() + " cannot be read", e);
        }
    }

    /** The document, with its ports at this scheme, host and port. */
    String at(String origin) {
        String escaped = origin.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
        return text.replace("location=\"" + WRITTEN_ORIGIN, "location=\"" + escaped);
    }

    private static void inlineSchemas(Element definitions, Path wsdl)
            throws IOException, SAXException, ParserConfigurationException {
        Element types = Elements.children(definitions, "types").get(0);
        Element importer = Elements.children(types, "schema").get(0);
        List<Element> files = new ArrayList<>();
        gather(importer, wsdl, new HashSet<>(), files);
        types.removeChild(importer);
        Map<String, Element> byNamespace = new HashMap<>();
        for (Element file : files) {
            Element schema = byNamespace.computeIfAbsent(file.getAttribute("targetNamespace"), namespace ->
                    (Element) types.appendChild(types.getOwnerDocument().importNode(file, false)));
            merge(file, schema);
            // Moves it to the end, after the namespaces that this file needs.
            types.appendChild(schema);
        }
    }

    /** Lists every schema that this one reaches, each after those that it needs. */
    private static void gather(Element schema, Path from, Set<Path> seen, List<Element> files)
            throws IOException, SAXException, ParserConfigurationException {
        for (Element reference : Elements.children(schema)) {
            Path file = from.resolveSibling(reference.getAttribute("schemaLocation"));
            if (reference.hasAttribute("schemaLocation") && seen.add(file)) {
                Element referred = Contract.parse(file);
                gather(referred, file, seen, files);
                files.add(referred);
            }
        }
    }

    private static void merge(Element file, Element schema) {
        NamedNodeMap attributes = file.getAttributes();
        for (int i = 0; i < attributes.getLength(); i++) {
            Node attribute = attributes.item(i);
            String present = schema.getAttribute(attribute.getNodeName());
            if (present.isEmpty() && XMLNS.equals(attribute.getNamespaceURI())) {
                schema.setAttributeNS(XMLNS, attribute.getNodeName(), attribute.getNodeValue());
            } else if (!present.equals(attribute.getNodeValue())) {
                throw new IllegalStateException("The schemas of one namespace differ in " + attribute.getNodeName());
            }
        }
        Document document = schema.getOwnerDocument();
        for (Element part : Elements.children(file)) {
            String namespace = part.getAttribute("namespace");
            if (!part.hasAttribute("schemaLocation")) {
                schema.appendChild(document.createTextNode("\n  "));
                schema.appendChild(document.importNode(part, true));
            } else if (!namespace.isEmpty()
                    && Elements.children(schema, "import").stream()
                            .noneMatch(known -> known.getAttribute("namespace").equals(namespace))) {
                Element imported = document.createElementNS(XS, part.getNodeName());
                imported.setAttribute("namespace", namespace);
                schema.insertBefore(imported, schema.getFirstChild());
            }
        }
    }

    /** Removes the binding or the port that holds such an element of SOAP 1.2. */
    private static void removeParents(Element definitions, String name) {
        for (Element found : Elements.of(definitions.getElementsByTagNameNS(SOAP_12, name))) {
            found.getParentNode().getParentNode().removeChild(found.getParentNode());
        }
    }

    private static void demandToken(Element binding) {
        Element policy = binding.getOwnerDocument().createElementNS(POLICY, "wsp:Policy");
        binding.insertBefore(policy, binding.getFirstChild());
        Element tokens = append(append(policy, SECURITY_POLICY, "sp:SupportingTokens"), POLICY, "wsp:Policy");
        Element token = append(tokens, SECURITY_POLICY, "sp:UsernameToken");
        token.setAttributeNS(SECURITY_POLICY, "sp:IncludeToken", SECURITY_POLICY + "/IncludeToken/AlwaysToRecipient");
        append(append(token, POLICY, "wsp:Policy"), SECURITY_POLICY, "sp:WssUsernameToken10");
    }

    private static Element append(Element parent, String namespace, String name) {
        return (Element) parent.appendChild(parent.getOwnerDocument().createElementNS(namespace, name));
    }
}
