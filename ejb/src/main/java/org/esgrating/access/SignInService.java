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
    public SignedIn byPassword(String name, String password, String address) {
        Optional<Accounts.Stored> found =
                new Accounts(em).byName(name).filter(stored -> !stored.account().disabled());
        if (!guard.admits(
                name,
                address,
                password,
                found.map(Accounts.Stored::passwordHash).orElse(null))) {
            throw SignInFaults.wrongPassword();
        }
        return found.orElseThrow().byPassword();
    }

    /** @throws Refusal if the key is unknown or revoked */
    public SignedIn byKey(String secret, String address) {
        return new Accounts(em)
                .byKey(secret)
                .filter(found -> !found.account().disabled())
                .orElseThrow(() -> guard.refuseKey(address));
    }

    /** The account of a session as it is now; empty if it has been disabled or given a new password since. */
    public Optional<SignedIn> bySession(long accountId, long sessionEpoch) {
        return new Accounts(em)
                .byId(accountId)
                .filter(stored ->
                        !stored.account().disabled() && stored.account().sessionEpoch() == sessionEpoch)
                .map(Accounts.Stored::byPassword);
    }

    /** The account alone of {@link #byPassword}. */
    public Account withPassword(String name, String password, String address) {
        return byPassword(name, password, address).account();
    }

    /** The account alone of {@link #byKey}. */
    public Account withKey(String secret, String address) {
        return byKey(secret, address).account();
    }

    /** The account alone of {@link #bySession}. */
    public Optional<Account> resume(long accountId, long sessionEpoch) {
        return bySession(accountId, sessionEpoch).map(SignedIn::account);
    }
}
