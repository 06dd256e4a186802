package org.esgrating.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Optional;

/** Looks accounts up for other services, which name people or write to them. It checks nobody's rights. */
@ApplicationScoped
public class Directory {

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    public Optional<Account> find(String name) {
        return new Accounts(em).byName(name).map(Accounts.Stored::account);
    }

    /** The enabled accounts that have the role. */
    public List<Account> withRole(String role) {
        return new Accounts(em).withRole(role);
    }

    /** The full name with the account's name after it, which is what the history holds; or that name alone. */
    public String signature(String name) {
        return find(name)
                .map(account -> account.contact().fullName())
                .map(fullName -> fullName + " (" + name + ")")
                .orElse(name);
    }
}
