package org.esgrating.access;

import static java.util.Objects.requireNonNull;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.esgrating.journal.Journal;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Refusal;
import org.esgrating.storage.Fingerprint;
import org.esgrating.storage.Idempotency;
import org.esgrating.time.BusinessClock;
import org.jspecify.annotations.Nullable;

/** Accounts, their roles and their limits. A change holds from the next request, on every node. */
@Stateless
@RolesAllowed(Roles.ADMIN)
public class AccountService {

    /** The most accounts on one page. */
    public static final int MOST = 1000;

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    Idempotency idempotency;

    @Inject
    Passwords passwords;

    @Inject
    SignInGuard guard;

    @Inject
    Caller caller;

    @Inject
    Journal journal;

    @Inject
    BusinessClock clock;

    /** @throws Refusal with every fault of the request, or as a conflict if the name is taken */
    public Account create(NewAccount request, @Nullable String idempotencyKey) {
        List<Fault> faults = new ArrayList<>(AccountFaults.ofName(request.name()));
        faults.addAll(AccountFaults.ofPassword(request.password()));
        faults.addAll(AccountFaults.ofRights(request.roles(), request.entities(), accounts()));
        faults.addAll(request.contact().faults());
        Refusal.ifAny(faults);
        String name = requireNonNull(request.name());
        String password = requireNonNull(request.password());
        // A request with no contact keeps the fingerprint that it had before accounts had one.
        Fingerprint fingerprint = request.contact().equals(Contact.NONE)
                ? Fingerprint.of(name, request.roles(), request.entities())
                : Fingerprint.of(name, request.roles(), request.entities(), request.contact());
        long id = idempotency.once(idempotencyKey, "create-user", fingerprint, () -> {
            String hash = passwords.hash(password);
            accounts().lock();
            if (accounts().byName(name).isPresent()) {
                throw AccountFaults.nameTaken(name);
            }
            long made = accounts().insert(name, hash, caller.name(), request.roles(), request.entities(), clock.now());
            accounts().setContact(made, request.contact());
            journal.record(AccountEvents.created(get(made)));
            return made;
        });
        return withPassword(id, password);
    }

    public Account get(long id) {
        return accounts().get(id).account();
    }

    /** A page of accounts in the order of their names, of at most {@link #MOST}. */
    public List<Account> list(int offset, int limit) {
        return accounts().page(Math.max(0, offset), Math.max(1, Math.min(limit, MOST)));
    }

    public long count() {
        return accounts().count();
    }

    /** The caller's own account. */
    @RolesAllowed({Roles.ADMIN, Roles.ANALYST, Roles.COMMITTEE, Roles.READER})
    public Account me() {
        return own().account();
    }

    /** @throws Refusal as a conflict if no enabled admin would be left */
    public Account setRoles(long id, List<String> roles, @Nullable String idempotencyKey) {
        return change(
                id, Fingerprint.of(id, "roles", roles), idempotencyKey, now -> setRights(id, roles, now.entities()));
    }

    /** Replaces the full name and the e-mail address. Only an admin may, since the name signs reports. */
    public Account setContact(long id, Contact contact, @Nullable String idempotencyKey) {
        Refusal.ifAny(contact.faults());
        return change(
                id,
                Fingerprint.of(id, "contact", contact),
                idempotencyKey,
                now -> accounts().setContact(id, contact));
    }

    /** Limits an account to the entities, or with null lifts its limit. */
    public Account setEntities(long id, @Nullable List<Long> entities, @Nullable String idempotencyKey) {
        return change(
                id,
                Fingerprint.of(id, "entities", entities),
                idempotencyKey,
                now -> setRights(id, now.roles(), entities));
    }

    /**
     * A disabled account's password and keys are refused, and its sessions end.
     *
     * @throws Refusal as a conflict if no enabled admin would be left
     */
    public Account setDisabled(long id, boolean disabled, @Nullable String idempotencyKey) {
        return change(
                id,
                Fingerprint.of(id, disabled ? "disable" : "enable"),
                idempotencyKey,
                now -> accounts().setDisabled(id, disabled));
    }

    /** Gives an account a new password, and ends its sessions. Its keys stay. */
    public Account setPassword(long id, @Nullable String password, @Nullable String idempotencyKey) {
        Refusal.ifAny(AccountFaults.ofPassword(password));
        return replacePassword(id, requireNonNull(password), idempotencyKey, () -> {});
    }

    /** Changes the caller's own password. Wrong guesses at the current one are slowed like failed sign-ins. */
    @RolesAllowed({Roles.ADMIN, Roles.ANALYST, Roles.COMMITTEE, Roles.READER})
    public Account changePassword(
            @Nullable String currentPassword, @Nullable String password, @Nullable String idempotencyKey) {
        List<Fault> faults = new ArrayList<>(AccountFaults.ofPassword(password));
        if (currentPassword == null) {
            faults.add(Fault.required("currentPassword"));
        }
        Refusal.ifAny(faults);
        Accounts.Stored own = own();
        return replacePassword(own.account().id(), requireNonNull(password), idempotencyKey, () -> {
            String name = own.account().name();
            if (!guard.admits(name, "signed in as " + name, requireNonNull(currentPassword), own.passwordHash())) {
                Refusal.ifAny(List.of(AccountFaults.wrongCurrentPassword()));
            }
        });
    }

    private Account replacePassword(long id, String password, @Nullable String key, Runnable check) {
        idempotency.once(key, "set-password", Fingerprint.of(id), () -> {
            check.run();
            Account account = get(id);
            accounts().setPassword(id, passwords.hash(password), caller.name());
            journal.record(AccountEvents.passwordSet(account));
            return id;
        });
        return withPassword(id, password);
    }

    // A request's fingerprint is a quick hash and so must omit the password; a repeat is held against the slow one.
    private Account withPassword(long id, String password) {
        Accounts.Stored stored = accounts().get(id);
        if (!passwords.matches(password, stored.passwordHash())) {
            throw AccountFaults.keyHadAnotherPassword();
        }
        return stored.account();
    }

    private Account change(long id, Fingerprint request, @Nullable String key, Consumer<Account> change) {
        return get(idempotency.once(key, "change-user", request, () -> {
            accounts().lock();
            Account was = get(id);
            change.accept(was);
            if (!accounts().hasAdmin()) {
                throw AccountFaults.lastAdmin();
            }
            AccountEvents.changes(was, get(id)).forEach(journal::record);
            return id;
        }));
    }

    private void setRights(long id, List<String> roles, @Nullable List<Long> entities) {
        Refusal.ifAny(AccountFaults.ofRights(roles, entities, accounts()));
        accounts().setRights(id, roles, entities);
    }

    private Accounts.Stored own() {
        return accounts().byName(caller.name()).orElseThrow(SignInFaults::missing);
    }

    private Accounts accounts() {
        return new Accounts(em);
    }
}
