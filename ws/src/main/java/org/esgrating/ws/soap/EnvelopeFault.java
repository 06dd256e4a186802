package org.esgrating.ws.soap;

import java.util.List;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.esgrating.request.Bodies;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.UserText;

/** One of the two faults that SOAP itself defines for an envelope. They outrank any fault in the body. */
final class EnvelopeFault extends RuntimeException {

    private static final long serialVersionUID = 1L;
    private static final String SOAP_12 = SoapVersion.SOAP_12.namespace;

    private final String code;
    private final transient Refusal refusal;
    private final transient List<QName> notUnderstood;

    private EnvelopeFault(String code, Text message, List<QName> notUnderstood) {
        super(code, null, false, false);
        this.code = code;
        this.refusal = Bodies.unreadable(message);
        this.notUnderstood = notUnderstood;
    }

    static EnvelopeFault versionMismatch(QName root) {
        Text message = Text.of(
                "Элемент %s — не конверт SOAP 1.1 или 1.2. Допускается Envelope в пространстве имён %s или %s.",
                "The element %s is no SOAP 1.1 or 1.2 envelope. It takes an Envelope in the namespace %s or %s.",
                Text.quoted(root.toString()),
                SoapVersion.SOAP_11.namespace,
                SOAP_12);
        return new EnvelopeFault("VersionMismatch", message, List.of());
    }

    static EnvelopeFault mustUnderstand(List<QName> headers) {
        Text message = Text.of(
                "Сервис не может выполнить заголовки с mustUnderstand: %s. Допускаются WS-Security и WS-Addressing 1.0 с анонимным адресом ответа.",
                "The service cannot obey these mustUnderstand headers: %s. Allowed: WS-Security, and WS-Addressing 1.0 with an anonymous reply address.",
                Text.join(
                        Text.same(", "),
                        headers.stream()
                                .map(name -> Text.quoted(name.toString()))
                                .toList()));
        return new EnvelopeFault("MustUnderstand", message, headers);
    }

    String code() {
        return code;
    }

    Refusal refusal() {
        return refusal;
    }

    /** SOAP 1.1 forbids a detail in a fault about a header. */
    boolean hasDetail() {
        return notUnderstood.isEmpty();
    }

    /** The blocks in which SOAP 1.2 names the envelopes that would do, or the headers that did not. */
    void writeHeaders(XMLStreamWriter xml, SoapVersion version) throws XMLStreamException {
        if (notUnderstood.isEmpty()) {
            xml.writeStartElement("h", "Upgrade", SOAP_12);
            xml.writeNamespace("h", SOAP_12);
            for (SoapVersion supported : List.of(SoapVersion.SOAP_12, SoapVersion.SOAP_11)) {
                writeName(xml, "SupportedEnvelope", new QName(supported.namespace, "Envelope"));
            }
            xml.writeEndElement();
        } else if (version == SoapVersion.SOAP_12) {
            for (QName header : notUnderstood) {
                writeName(xml, "NotUnderstood", header);
            }
        }
    }

    private static void writeName(XMLStreamWriter xml, String element, QName name) throws XMLStreamException {
        xml.writeStartElement("h", element, SOAP_12);
        xml.writeNamespace("h", SOAP_12);
        String prefix = name.getNamespaceURI().isEmpty() ? "" : "n:";
        if (!prefix.isEmpty()) {
            xml.writeNamespace("n", UserText.printable(name.getNamespaceURI()));
        }
        xml.writeAttribute("qname", prefix + name.getLocalPart());
        xml.writeEndElement();
    }
}
