package org.esgrating.ws.soap;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.esgrating.access.HttpSignIn;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.xml.sax.Attributes;

/** The name and password in a WS-Security header, gathered while the envelope is read. */
final class UsernameToken {

    static final String NAMESPACE = "http://docs.oasis-open.org/wss/2004/01/oasis-200401-wss-wssecurity-secext-1.0.xsd";

    private static final String TOKEN = "/Security/UsernameToken";
    private static final String NAME = TOKEN + "/Username";
    private static final String PASSWORD = TOKEN + "/Password";

    private final StringBuilder name = new StringBuilder();
    private final StringBuilder password = new StringBuilder();
    private String path = "";
    private int tokens;
    private boolean plainText = true;

    /** An element within the SOAP header starts. */
    void start(String uri, String element, Attributes attributes) {
        path += "/" + (uri.equals(NAMESPACE) ? element : "?");
        if (path.equals(TOKEN)) {
            tokens++;
        } else if (path.equals(PASSWORD)) {
            String type = attributes.getValue("Type");
            plainText &= type == null || type.endsWith("PasswordText");
        }
    }

    void text(char[] text, int start, int length) {
        if (path.equals(NAME)) {
            name.append(text, start, length);
        } else if (path.equals(PASSWORD)) {
            password.append(text, start, length);
        }
    }

    void end() {
        path = path.substring(0, path.lastIndexOf('/'));
    }

    boolean isPresent() {
        return tokens > 0;
    }

    void signIn(HttpSignIn signIn, HttpServletRequest request, HttpServletResponse response) {
        if (tokens > 1 || !plainText) {
            throw new Refusal(
                    Refusal.Kind.UNAUTHENTICATED,
                    "UsernameToken",
                    Codes.UNREADABLE,
                    new Text(
                            "Допускается один UsernameToken с паролем типа PasswordText: сервис хранит только хеши паролей и не может проверить PasswordDigest.",
                            "One UsernameToken with a PasswordText is allowed: the service keeps only hashes of passwords, and cannot check a PasswordDigest."));
        }
        signIn.withPassword(request, response, name.toString().strip(), password.toString());
    }
}
