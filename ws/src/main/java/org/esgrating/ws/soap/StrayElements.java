package org.esgrating.ws.soap;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/**
 * npm's soap does not look inside an {@code xs:group}, and gives its elements the namespace of the one before. So after
 * {@code language}, a request's {@code inn} comes in the common namespace. It is taken as if it were in the service's.
 */
final class StrayElements {

    private StrayElements() {}

    /** For a child of the request's element. */
    static boolean isStray(Contract contract, @Nullable String namespace, String name) {
        return Contract.COMMON.equals(namespace) && contract.grouped().contains(name);
    }

    /** A request that has passed its checks, in UTF-8 and as the runtime needs it, which would skip such elements. */
    static ByteArrayInputStream moved(Contract contract, InputStream checked, @Nullable String charset)
            throws IOException {
        InputSource source = new InputSource(checked);
        source.setEncoding(charset);
        try {
            DocumentBuilderFactory documents = DocumentBuilderFactory.newDefaultNSInstance();
            Parsers.LIMITS.forEach(documents::setAttribute);
            Document envelope = documents.newDocumentBuilder().parse(source);
            List<Element> parts = Elements.children(envelope.getDocumentElement());
            Element request = Elements.children(parts.get(parts.size() - 1)).get(0);
            for (Element field : Elements.children(request)) {
                if (isStray(contract, field.getNamespaceURI(), field.getLocalName())) {
                    Element moved = envelope.createElementNS(contract.namespace(), field.getLocalName());
                    moved.setTextContent(field.getTextContent());
                    request.replaceChild(moved, field);
                }
            }
            return new ByteArrayInputStream(
                    Elements.write(envelope.getDocumentElement()).getBytes(UTF_8));
        } catch (SAXException | ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }
}
