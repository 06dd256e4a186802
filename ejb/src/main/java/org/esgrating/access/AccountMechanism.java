package org.esgrating.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.security.enterprise.AuthenticationStatus;
import jakarta.security.enterprise.authentication.mechanism.http.HttpAuthenticationMechanism;
import jakarta.security.enterprise.authentication.mechanism.http.HttpMessageContext;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Tells the container who is calling, in both web modules. It never refuses: {@link HttpSignIn} does, so that each
 * protocol words its own refusal, and a request that needs no account never touches the database.
 */
@ApplicationScoped
public class AccountMechanism implements HttpAuthenticationMechanism {

    // A browser sends its cookie by itself, even for another site, so the interfaces for programs must ignore it.
    private static final Pattern SESSIONLESS =
            Pattern.compile("/(api|ws|metrics|health|openapi|jakarta\\.faces\\.resource)(/.*)?", Pattern.DOTALL);

    @Inject
    HttpSignIn signIn;

    @Override
    public AuthenticationStatus validateRequest(
            HttpServletRequest request, HttpServletResponse response, HttpMessageContext context) {
        Optional<SignedIn> account = HttpSignIn.signedIn(request);
        String path = request.getServletContext().getContextPath() + request.getServletPath();
        if (account.isEmpty() && !SESSIONLESS.matcher(path).matches()) {
            account = signIn.resumeSession(request);
        }
        if (account.isEmpty() && HttpSignIn.isStranger(request)) {
            return context.notifyContainerAboutLogin(new StrangerPrincipal(), Set.of(Roles.PUBLIC));
        }
        return account.map(known -> context.notifyContainerAboutLogin(
                        new AccountPrincipal(known), Set.copyOf(known.account().roles())))
                .orElseGet(context::doNothing);
    }
}
