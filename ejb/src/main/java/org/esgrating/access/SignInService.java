package org.esgrating.access;

import jakarta.annotation.security.PermitAll;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.Optional;

/** Finds the account behind a credential. Each call is one indexed read, so a change holds on all nodes at once. */
@Stateless
@PermitAll
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class SignInService {

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    SignInGuard guard;

    /** @throws Refusal if the password is wrong, or it is too soon to try again */
    public Account withPassword(String name, String password, String address) {
        Optional<Accounts.Stored> found = enabled(new Accounts(em).byName(name));
        if (!guard.admits(
                name,
                address,
                password,
                found.map(Accounts.Stored::passwordHash).orElse(null))) {
            throw SignInFaults.wrongPassword();
        }
        return found.orElseThrow().account();
    }

    /** @throws Refusal if the key is unknown or revoked */
    public Account withKey(String secret, String address) {
        return enabled(new Accounts(em).byKey(secret))
                .orElseThrow(() -> guard.refuseKey(address))
                .account();
    }

    /** The account of a session as it is now; empty if it has been disabled or given a new password since. */
    public Optional<Account> resume(long accountId, long sessionEpoch) {
        return enabled(new Accounts(em).byId(accountId))
                .map(Accounts.Stored::account)
                .filter(account -> account.sessionEpoch() == sessionEpoch);
    }

    private static Optional<Accounts.Stored> enabled(Optional<Accounts.Stored> found) {
        return found.filter(stored -> !stored.account().disabled());
    }
}
