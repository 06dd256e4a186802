package org.esgrating.ws.soap;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.esgrating.access.HttpSignIn;
import org.esgrating.access.ReplayGuard;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.time.BusinessClock;

/** The UsernameToken and the Timestamp of the WS-Security headers that are aimed at this node. No signature is read. */
final class WsSecurity {

    static final String NAMESPACE = "http://docs.oasis-open.org/wss/2004/01/oasis-200401-wss-wssecurity-secext-1.0.xsd";
    static final QName HEADER = new QName(NAMESPACE, "Security");

    private static final String UTILITY =
            "http://docs.oasis-open.org/wss/2004/01/oasis-200401-wss-wssecurity-utility-1.0.xsd";

    // A mistyped "true" must not leave the check off.
    private static final boolean REFUSES_REPLAYS = !Set.of("", "false", "no", "off", "0")
            .contains(System.getenv()
                    .getOrDefault("ESG_SOAP_REFUSE_REPLAYS", "")
                    .strip()
                    .toLowerCase(Locale.ROOT));

    private final List<HeaderElement> tokens = new ArrayList<>();
    private final List<HeaderElement> timestamps = new ArrayList<>();

    void add(HeaderElement security) {
        tokens.addAll(security.children(NAMESPACE, "UsernameToken"));
        timestamps.addAll(security.children(UTILITY, "Timestamp"));
    }

    boolean hasToken() {
        return !tokens.isEmpty();
    }

    void checkTimestamps() {
        if (REFUSES_REPLAYS) {
            timestamps.forEach(stamp -> SoapCall.bean(ReplayGuard.class)
                    .requireFresh("Timestamp", stamp.valueOf(UTILITY, "Created"), stamp.valueOf(UTILITY, "Expires")));
        }
    }

    void signIn(HttpSignIn signIn, HttpServletRequest request, HttpServletResponse response) {
        long account =
                signIn.withPassword(request, response, name(), password()).id();
        String nonce = token().valueOf(NAMESPACE, "Nonce");
        if (REFUSES_REPLAYS && nonce != null) {
            SoapCall.bean(ReplayGuard.class).useNonce(account, nonce, token().valueOf(UTILITY, "Created"));
        }
    }

    void checkPassword(HttpSignIn signIn, HttpServletRequest request) {
        signIn.checkPassword(request, name(), password());
    }

    /** A client that sends a Timestamp often demands one back. It is not mustUnderstand, as others demand none. */
    void writeReply(XMLStreamWriter xml) throws XMLStreamException {
        if (timestamps.isEmpty()) {
            return;
        }
        Instant now = SoapCall.bean(BusinessClock.class).now().truncatedTo(ChronoUnit.MILLIS);
        xml.writeStartElement("wsse", "Security", NAMESPACE);
        xml.writeNamespace("wsse", NAMESPACE);
        xml.writeStartElement("wsu", "Timestamp", UTILITY);
        xml.writeNamespace("wsu", UTILITY);
        xml.writeStartElement("wsu", "Created", UTILITY);
        xml.writeCharacters(now.toString());
        xml.writeEndElement();
        xml.writeStartElement("wsu", "Expires", UTILITY);
        xml.writeCharacters(now.plus(ReplayGuard.FRESH).toString());
        xml.writeEndElement();
        xml.writeEndElement();
        xml.writeEndElement();
    }

    private String name() {
        return Objects.requireNonNullElse(token().valueOf(NAMESPACE, "Username"), "");
    }

    private String password() {
        return token().children(NAMESPACE, "Password").stream()
                .map(HeaderElement::text)
                .collect(Collectors.joining());
    }

    private HeaderElement token() {
        boolean plainText = tokens.get(0).children(NAMESPACE, "Password").stream()
                .map(HeaderElement::type)
                .allMatch(type -> type == null || type.endsWith("PasswordText"));
        if (tokens.size() > 1 || !plainText) {
            throw new Refusal(
                    Refusal.Kind.UNAUTHENTICATED,
                    "UsernameToken",
                    Codes.UNREADABLE,
                    new Text(
                            "Допускается один UsernameToken с паролем типа PasswordText: сервис хранит только хеши паролей и не может проверить PasswordDigest.",
                            "One UsernameToken with a PasswordText is allowed: the service keeps only hashes of passwords, and cannot check a PasswordDigest."));
        }
        return tokens.get(0);
    }
}
