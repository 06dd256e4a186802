package org.esgrating.http;

import jakarta.servlet.http.HttpServletRequest;
import org.esgrating.access.HttpSignIn;
import org.esgrating.capacity.StrangerLimit;
import org.esgrating.scoring.Refusal;

/**
 * The sender of an HTTP request, for the limit on strangers.
 *
 * @param credentials checks those that the request carries, and throws a {@link Refusal} if they do not hold
 */
public record HttpSender(HttpServletRequest request, Runnable credentials) implements StrangerLimit.Sender {

    @Override
    public String address() {
        return HttpSignIn.client(request);
    }

    @Override
    public boolean isSignedIn() {
        return HttpSignIn.accountOf(request).isPresent();
    }

    @Override
    public boolean provesAccount() {
        try {
            credentials.run();
            return true;
        } catch (Refusal stranger) {
            return false;
        }
    }
}
