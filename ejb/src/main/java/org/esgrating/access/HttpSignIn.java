package org.esgrating.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.io.Serializable;
import java.util.Base64;
import java.util.Collections;
import java.util.Optional;
import org.esgrating.scoring.Refusal;
import org.esgrating.storage.Availability;

/**
 * Signs a request in, so that the EJBs that it calls see its account and roles. Each way in throws a {@link Refusal}:
 * unauthenticated, too frequent, or unavailable while the database is down.
 */
@ApplicationScoped
public class HttpSignIn {

    private static final String ACCOUNT = Account.class.getName();
    private static final String STRANGER = StrangerPrincipal.class.getName();
    private static final String TICKET = Ticket.class.getName();

    /** All that a session holds; roles and limits are read anew for each request. */
    private record Ticket(long accountId, long sessionEpoch) implements Serializable {}

    @Inject
    SignInService service;

    @Inject
    Availability database;

    /** The account that a request has been signed in with. */
    public static Optional<Account> accountOf(HttpServletRequest request) {
        return signedIn(request).map(SignedIn::account);
    }

    static Optional<SignedIn> signedIn(HttpServletRequest request) {
        return request.getAttribute(ACCOUNT) instanceof SignedIn known ? Optional.of(known) : Optional.empty();
    }

    static boolean isStranger(HttpServletRequest request) {
        return request.getAttribute(STRANGER) != null;
    }

    /** Gives this request {@link Roles#PUBLIC} and no account. It is refused unless the register is public. */
    public void asStranger(HttpServletRequest request, HttpServletResponse response) {
        if (!AccessSettings.current().publicRegister()) {
            throw SignInFaults.missing();
        }
        request.setAttribute(STRANGER, true);
        authenticate(request, response);
    }

    /** For this request only, by its Authorization header: Basic or Bearer. */
    public Account withHeader(HttpServletRequest request, HttpServletResponse response) {
        return enter(request, response, checkHeader(request));
    }

    /** The account of the Authorization header, without signing the request in. */
    public SignedIn checkHeader(HttpServletRequest request) {
        String header = request.getHeader("Authorization");
        if (header == null || header.isBlank()) {
            throw SignInFaults.missing();
        }
        String[] parts = header.strip().split(" +", 2);
        if (parts.length == 2 && parts[0].equalsIgnoreCase("Bearer")) {
            return database.ask(() -> service.byKey(parts[1], client(request)));
        }
        if (parts.length == 2 && parts[0].equalsIgnoreCase("Basic")) {
            String[] pair = decode(parts[1]).split(":", 2);
            if (pair.length == 2) {
                return checkPassword(request, pair[0], pair[1]);
            }
        }
        throw SignInFaults.unreadable();
    }

    /** For this request only, by a name and password that came another way, such as a WS-Security UsernameToken. */
    public Account withPassword(
            HttpServletRequest request, HttpServletResponse response, String name, String password) {
        return enter(request, response, checkPassword(request, name, password));
    }

    /** The account of a name and password, without signing the request in. */
    public SignedIn checkPassword(HttpServletRequest request, String name, String password) {
        return database.ask(() -> service.byPassword(name, password, client(request)));
    }

    /** For the pages: this request, and the later ones of its session. The session gets a new id. */
    public Account openSession(HttpServletRequest request, HttpServletResponse response, String name, String password) {
        Account account = withPassword(request, response, name, password);
        HttpSession session = request.getSession(false);
        if (session != null && session.getAttribute(TICKET) != null) {
            // What the last user left in it is not for this one.
            session.invalidate();
        } else if (session != null) {
            request.changeSessionId();
        }
        request.getSession().setAttribute(TICKET, new Ticket(account.id(), account.sessionEpoch()));
        return account;
    }

    /** Ends the session, with all that it holds. */
    public void closeSession(HttpServletRequest request) {
        leave(request);
        Optional.ofNullable(request.getSession(false)).ifPresent(HttpSession::invalidate);
    }

    /** The account of the request's session. While the database is down the session is kept, but counts for nothing. */
    Optional<SignedIn> resumeSession(HttpServletRequest request) {
        HttpSession session = request.getSession(false);
        if (session == null || !(session.getAttribute(TICKET) instanceof Ticket ticket)) {
            return Optional.empty();
        }
        try {
            Optional<SignedIn> account =
                    database.ask(() -> service.bySession(ticket.accountId(), ticket.sessionEpoch()));
            account.ifPresentOrElse(known -> request.setAttribute(ACCOUNT, known), session::invalidate);
            return account;
        } catch (Refusal unavailable) {
            return Optional.empty();
        }
    }

    private static Account enter(HttpServletRequest request, HttpServletResponse response, SignedIn signedIn) {
        leave(request);
        request.setAttribute(ACCOUNT, signedIn);
        authenticate(request, response);
        return signedIn.account();
    }

    private static void authenticate(HttpServletRequest request, HttpServletResponse response) {
        try {
            if (!request.authenticate(response)) {
                throw new IllegalStateException("The container did not accept the caller");
            }
        } catch (IOException | ServletException e) {
            throw new IllegalStateException(e);
        }
    }

    private static void leave(HttpServletRequest request) {
        request.removeAttribute(ACCOUNT);
        try {
            if (request.getUserPrincipal() != null) {
                request.logout();
            }
        } catch (ServletException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The address that a request came from, seen through the trusted proxies. */
    public static String client(HttpServletRequest request) {
        return AccessSettings.current()
                .client(request.getRemoteAddr(), Collections.list(request.getHeaders("X-Forwarded-For")));
    }

    private static String decode(String base64) {
        try {
            return new String(Base64.getDecoder().decode(base64), UTF_8);
        } catch (IllegalArgumentException notBase64) {
            throw SignInFaults.unreadable();
        }
    }
}
