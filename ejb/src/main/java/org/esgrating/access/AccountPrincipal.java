package org.esgrating.access;

import jakarta.security.enterprise.CallerPrincipal;
import java.util.Optional;
import java.util.Set;
import org.esgrating.journal.Credential;

/** The container's caller, with the account as it was when the request came. */
final class AccountPrincipal extends CallerPrincipal {

    private final transient Account account;
    private final transient Credential credential;
    private final transient Optional<Set<Long>> scope;

    AccountPrincipal(SignedIn signedIn) {
        super(signedIn.account().name());
        this.account = signedIn.account();
        this.credential = signedIn.credential();
        this.scope = Optional.ofNullable(account.entities()).map(Set::copyOf);
    }

    Account account() {
        return account;
    }

    Credential credential() {
        return credential;
    }

    Optional<Set<Long>> scope() {
        return scope;
    }
}
