package org.esgrating.ws.soap;

import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.esgrating.scoring.UserText;
import org.jspecify.annotations.Nullable;

/** The WS-Addressing 1.0 headers of a request. The body still picks the operation, and the reply comes back at once. */
final class WsAddressing {

    static final String NAMESPACE = "http://www.w3.org/2005/08/addressing";
    static final Set<QName> HEADERS = Stream.of("Action", "To", "From", "MessageID", "RelatesTo", "ReplyTo", "FaultTo")
            .map(name -> new QName(NAMESPACE, name))
            .collect(Collectors.toUnmodifiableSet());

    private static final String ANONYMOUS = NAMESPACE + "/anonymous";

    private boolean used;
    private @Nullable String messageId;

    /** Takes a header, and says whether the service does as it asks. */
    boolean add(HeaderElement header) {
        used = true;
        String name = header.name().getLocalPart();
        if (name.equals("MessageID")) {
            messageId = header.text().strip();
        }
        return !(name.equals("ReplyTo") || name.equals("FaultTo"))
                || ANONYMOUS.equals(header.valueOf(NAMESPACE, "Address"));
    }

    /** @param operation null if the request was refused before it was known */
    void writeReply(XMLStreamWriter xml, @Nullable String operation, boolean fault) throws XMLStreamException {
        if (!used) {
            return;
        }
        // The default actions of WS-Addressing Metadata, as the WSDL names none.
        String action =
                operation == null ? NAMESPACE + "/soap/fault" : operation + (fault ? ":Fault:Refusal" : "Response");
        write(xml, "Action", action);
        write(xml, "MessageID", "urn:uuid:" + UUID.randomUUID());
        if (messageId != null) {
            write(xml, "RelatesTo", UserText.printable(messageId));
        }
    }

    private static void write(XMLStreamWriter xml, String name, String text) throws XMLStreamException {
        xml.writeStartElement("wsa", name, NAMESPACE);
        xml.writeNamespace("wsa", NAMESPACE);
        xml.writeCharacters(text);
        xml.writeEndElement();
    }
}
