package org.esgrating.access;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.security.DeclareRoles;
import jakarta.ejb.DependsOn;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.esgrating.journal.Actor;
import org.esgrating.journal.Journal;
import org.esgrating.storage.Sql;
import org.esgrating.time.BusinessClock;
import org.jspecify.annotations.Nullable;

/** Makes the user {@code admin} at the first start. Of nodes that start together, one makes it. */
@Singleton
@Startup
@DependsOn("Database")
@DeclareRoles({Roles.ADMIN, Roles.ANALYST, Roles.COMMITTEE, Roles.READER, Roles.PUBLIC})
public class FirstAdmin {

    private static final Logger LOG = Logger.getLogger(FirstAdmin.class.getName());
    private static final String NAME = "admin";
    private static final String VARIABLE = "ESG_ADMIN_PASSWORD";
    private static final int PASSWORD_BYTES = 12;

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    Passwords passwords;

    @Inject
    Journal journal;

    @Inject
    BusinessClock clock;

    @PostConstruct
    void start() {
        Path file = Path.of(System.getProperty("esg.admin.password.file", "esg-admin-password.txt"));
        ensure(System.getenv().getOrDefault(VARIABLE, ""), file.toAbsolutePath());
    }

    /**
     * A configured password is applied once for each new value, so that a restart does not undo a change made in the
     * service, and an operator who is locked out has a way back in.
     *
     * @param file where a generated password is left; a log would keep it for ever
     */
    void ensure(String configured, Path file) {
        Accounts accounts = new Accounts(em);
        accounts.lock();
        Account admin = accounts.byName(NAME).map(Accounts.Stored::account).orElse(null);
        if (admin == null) {
            String hash = passwords.hash(configured.isBlank() ? generateInto(file) : configured);
            long id = accounts.insert(NAME, hash, Actor.SYSTEM, List.of(Roles.ADMIN), null, clock.now());
            markApplied(id);
            journal.recordBySystem(AccountEvents.created(accounts.get(id).account())
                    .with("source", configured.isBlank() ? null : VARIABLE));
        } else if (!configured.isBlank() && !passwords.matches(configured, applied(admin.id()))) {
            accounts.setPassword(admin.id(), passwords.hash(configured), Actor.SYSTEM);
            accounts.setDisabled(admin.id(), false);
            accounts.setRights(
                    admin.id(),
                    Stream.concat(admin.roles().stream(), Stream.of(Roles.ADMIN))
                            .toList(),
                    null);
            markApplied(admin.id());
            Stream.concat(
                            Stream.of(AccountEvents.passwordSet(admin)),
                            AccountEvents.changes(
                                    admin, accounts.get(admin.id()).account())
                                    .stream())
                    .forEach(event -> journal.recordBySystem(event.with("source", VARIABLE)));
            LOG.info("The user admin now has the password of ESG_ADMIN_PASSWORD");
        }
    }

    private @Nullable String applied(long id) {
        return Sql.rows(em, "select configured_hash from account where id = ?", id)
                .get(0)
                .optionalText("configured_hash");
    }

    private void markApplied(long id) {
        Sql.update(em, "update account set configured_hash = password_hash where id = ?", id);
    }

    private static String generateInto(Path file) {
        String password = Secrets.random(PASSWORD_BYTES);
        try {
            Files.deleteIfExists(file);
            if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.createFile(
                        file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
            }
            Files.writeString(file, password + "\n");
        } catch (IOException e) {
            throw new UncheckedIOException("Could not write " + file + "; set ESG_ADMIN_PASSWORD instead", e);
        }
        LOG.warning(() -> "The password of the user admin is in " + file + "; read it, then delete the file");
        return password;
    }
}
