package org.esgrating.access;

import jakarta.security.enterprise.CallerPrincipal;
import java.util.Optional;
import java.util.Set;

/** The container's caller, with the account as it was when the request came. */
final class AccountPrincipal extends CallerPrincipal {

    private final transient Account account;
    private final transient Optional<Set<Long>> scope;

    AccountPrincipal(Account account) {
        super(account.name());
        this.account = account;
        this.scope = Optional.ofNullable(account.entities()).map(Set::copyOf);
    }

    Account account() {
        return account;
    }

    Optional<Set<Long>> scope() {
        return scope;
    }
}
