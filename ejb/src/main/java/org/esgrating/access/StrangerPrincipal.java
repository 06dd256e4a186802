package org.esgrating.access;

import jakarta.security.enterprise.CallerPrincipal;

/** The container's caller while someone reads the public register with no account. */
final class StrangerPrincipal extends CallerPrincipal {
    StrangerPrincipal() {
        super("(public)");
    }
}
