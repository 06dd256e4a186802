package org.esgrating.access;

import jakarta.annotation.security.PermitAll;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.esgrating.journal.Actor;
import org.esgrating.journal.Journal;
import org.esgrating.request.Failures;
import org.esgrating.storage.Sql;
import org.esgrating.time.BusinessClock;
import org.jspecify.annotations.Nullable;

/** The accounts of the demonstration. Only the launcher can ask for them, with the token that it gave the server. */
@Stateless
@PermitAll
public class DemoAccounts {

    private static final int PASSWORD_BYTES = 8;
    private static final String ANY_DATA = "select (select count(*) from entity) + (select count(*) from ranking)";

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    Passwords passwords;

    @Inject
    Journal journal;

    @Inject
    BusinessClock clock;

    /** False for every token unless the service was started with {@code --demo}. */
    public static boolean isLaunchers(@Nullable String token) {
        String expected = System.getenv().getOrDefault("ESG_DEMO_TOKEN", "");
        return token != null && !expected.isBlank() && Secrets.same(expected, token);
    }

    public static String nameOf(String role) {
        return "demo-" + role;
    }

    /** Makes an account for each role and gives the passwords by role, or none if the database is in use. */
    public Map<String, String> createIfEmpty(@Nullable String token) {
        if (!isLaunchers(token)) {
            throw Failures.forbidden();
        }
        Accounts accounts = new Accounts(em);
        accounts.lock();
        Map<String, String> made = new LinkedHashMap<>();
        if (accounts.count() > 1 || Sql.number(em, ANY_DATA) > 0) {
            return made;
        }
        for (String role : Roles.ALL) {
            String password = Secrets.random(PASSWORD_BYTES);
            long id = accounts.insert(
                    nameOf(role), passwords.hash(password), Actor.SYSTEM, List.of(role), null, clock.now());
            journal.recordBySystem(
                    AccountEvents.created(accounts.get(id).account()).with("source", "--demo"));
            made.put(role, password);
        }
        return made;
    }
}
