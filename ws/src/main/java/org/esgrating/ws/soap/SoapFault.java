package org.esgrating.ws.soap;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.esgrating.http.BearerChallenge;
import org.esgrating.monitoring.RequestResult;
import org.esgrating.request.Failures;
import org.esgrating.scoring.Constants;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.UserText;
import org.jspecify.annotations.Nullable;

/** A typed fault in either version of SOAP. Its detail is the element Refusal of common.xsd. */
record SoapFault(
        String kind,
        RequestResult outcome,
        List<Fault> errors,
        long secondsToWait,
        @Nullable EnvelopeFault ofEnvelope) {

    private static final Logger LOG = Logger.getLogger(SoapFault.class.getName());
    private static final String SOAP = "soap";
    private static final int TOO_MANY_REQUESTS = 429;

    /** The fault for a failure. One that is no refusal is logged, and the caller learns only the request's id. */
    static SoapFault of(Throwable failure, String requestId) {
        if (failure instanceof EnvelopeFault ofEnvelope) {
            return refused(ofEnvelope.refusal(), ofEnvelope);
        }
        Optional<Refusal> refusal = Failures.refusal(failure);
        if (refusal.isPresent()) {
            return refused(refusal.get(), null);
        }
        LOG.log(Level.SEVERE, failure, () -> "Request " + requestId + " failed");
        return new SoapFault("internal", RequestResult.FAILED, List.of(Failures.unexpected(requestId)), 0, null);
    }

    private static SoapFault refused(Refusal refusal, @Nullable EnvelopeFault ofEnvelope) {
        return new SoapFault(
                Constants.id(refusal.kind().name()),
                refusal.kind() == Refusal.Kind.UNAVAILABLE ? RequestResult.UNAVAILABLE : RequestResult.REFUSED,
                refusal.faults(),
                refusal.secondsToWait(),
                ofEnvelope);
    }

    void send(SoapCall call, HttpServletRequest request, HttpServletResponse response) throws IOException {
        // SOAP 1.1 sends every fault as 500; SOAP 1.2 sends the sender's own as 400.
        response.setStatus(byClient() && ofEnvelope == null && call.version() == SoapVersion.SOAP_12 ? 400 : 500);
        if (kind.equals(Xml.constant(Refusal.Kind.UNAUTHENTICATED))
                && !call.headers().security().hasToken()) {
            // Many SOAP clients send their Basic credentials only when challenged.
            response.setStatus(HttpServletResponse.SC_UNAUTHORIZED);
            response.setHeader("WWW-Authenticate", "Basic realm=\"esg-rating\", charset=\"UTF-8\"");
            if (BearerChallenge.hasKey(request.getHeader("Authorization"))) {
                response.addHeader("WWW-Authenticate", BearerChallenge.INVALID_TOKEN);
            }
        }
        if (secondsToWait > 0) {
            // A balancer or a client that only sees the status must know that it may try again.
            response.setStatus(byClient() ? TOO_MANY_REQUESTS : HttpServletResponse.SC_SERVICE_UNAVAILABLE);
            response.setHeader("Retry-After", String.valueOf(secondsToWait));
        }
        response.setContentType(call.version().mediaType + ";charset=utf-8");
        try {
            String headers = call.replyHeaders() + ownHeaders(call.version());
            OutputStream out = response.getOutputStream();
            (headers.isEmpty() ? out : new HeaderInsertion(out, headers))
                    .write(envelope(call).getBytes(UTF_8));
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
    }

    private boolean byClient() {
        return outcome == RequestResult.REFUSED;
    }

    private String code(String ofClient, String ofServer) {
        return SOAP + ":" + (ofEnvelope != null ? ofEnvelope.code() : byClient() ? ofClient : ofServer);
    }

    private String ownHeaders(SoapVersion version) throws XMLStreamException {
        StringWriter text = new StringWriter();
        if (ofEnvelope != null) {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            ofEnvelope.writeHeaders(xml, version);
            xml.close();
        }
        return text.toString();
    }

    private String envelope(SoapCall call) throws XMLStreamException {
        StringWriter text = new StringWriter();
        XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
        String namespace = call.version().namespace;
        String summary = Failures.summary(errors).in(call.language());
        xml.writeStartDocument("UTF-8", "1.0");
        xml.writeStartElement(SOAP, "Envelope", namespace);
        xml.writeNamespace(SOAP, namespace);
        xml.writeStartElement(SOAP, "Body", namespace);
        xml.writeStartElement(SOAP, "Fault", namespace);
        if (call.version() == SoapVersion.SOAP_11) {
            leaf(xml, "faultcode", code("Client", "Server"));
            leaf(xml, "faultstring", summary);
        } else {
            xml.writeStartElement(SOAP, "Code", namespace);
            xml.writeStartElement(SOAP, "Value", namespace);
            xml.writeCharacters(code("Sender", "Receiver"));
            xml.writeEndElement();
            xml.writeEndElement();
            xml.writeStartElement(SOAP, "Reason", namespace);
            xml.writeStartElement(SOAP, "Text", namespace);
            xml.writeAttribute(
                    "xml", XMLConstants.XML_NS_URI, "lang", call.language().tag());
            xml.writeCharacters(summary);
            xml.writeEndElement();
            xml.writeEndElement();
        }
        if (ofEnvelope == null || ofEnvelope.hasDetail()) {
            detail(xml, call);
        }
        xml.writeEndDocument();
        xml.close();
        return text.toString();
    }

    private void detail(XMLStreamWriter xml, SoapCall call) throws XMLStreamException {
        if (call.version() == SoapVersion.SOAP_11) {
            xml.writeStartElement("detail");
        } else {
            xml.writeStartElement(SOAP, "Detail", call.version().namespace);
        }
        xml.writeStartElement("Refusal");
        xml.writeDefaultNamespace(Contract.COMMON);
        leaf(xml, "kind", kind);
        leaf(xml, "requestId", call.requestId());
        for (Fault error : errors) {
            xml.writeStartElement("error");
            leaf(xml, "id", error.id());
            leaf(xml, "code", error.code());
            leaf(xml, "message", error.message().in(call.language()));
            xml.writeEndElement();
        }
    }

    private static void leaf(XMLStreamWriter xml, String name, String text) throws XMLStreamException {
        xml.writeStartElement(name);
        xml.writeCharacters(UserText.printable(text));
        xml.writeEndElement();
    }
}
