package org.esgrating.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.security.enterprise.SecurityContext;
import java.util.Optional;
import java.util.Set;
import org.esgrating.journal.Credential;

/** The caller as the container knows it. */
@ApplicationScoped
public class SignedInCaller implements Caller {

    @Inject
    SecurityContext security;

    @Override
    public String name() {
        return account().name();
    }

    @Override
    public Credential credential() {
        return principal().credential();
    }

    @Override
    public boolean hasRole(String role) {
        return isStranger() ? role.equals(Roles.PUBLIC) : account().roles().contains(role);
    }

    @Override
    public Optional<Set<Long>> entityScope() {
        return isStranger() ? Optional.of(Set.of()) : principal().scope();
    }

    @Override
    public boolean isStranger() {
        return !security.getPrincipalsByType(StrangerPrincipal.class).isEmpty();
    }

    private Account account() {
        return principal().account();
    }

    private AccountPrincipal principal() {
        return security.getPrincipalsByType(AccountPrincipal.class).stream()
                .findFirst()
                .orElseThrow(SignInFaults::missing);
    }
}
