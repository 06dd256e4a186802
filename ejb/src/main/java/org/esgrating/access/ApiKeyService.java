package org.esgrating.access;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import org.esgrating.journal.EventType;
import org.esgrating.journal.Journal;
import org.esgrating.request.Failures;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Sha256;
import org.esgrating.scoring.UserText;
import org.esgrating.storage.Fingerprint;
import org.esgrating.storage.Idempotency;
import org.esgrating.storage.Sql;
import org.esgrating.time.BusinessClock;
import org.jspecify.annotations.Nullable;

/** API keys. A key acts as its account; an admin issues it, and an admin or its owner lists and revokes it. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.ANALYST, Roles.COMMITTEE, Roles.READER})
public class ApiKeyService {

    private static final int SECRET_BYTES = 32;
    private static final int PREFIX_LENGTH = 12;
    private static final int LONGEST_LABEL = 200;
    private static final String SELECT =
            "select id, account_id, label, prefix, created_at, revoked_at from api_key where account_id = ?";

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    Idempotency idempotency;

    @Inject
    Caller caller;

    @Inject
    Journal journal;

    @Inject
    BusinessClock clock;

    /** Makes a key. This reply is the only place where it ever appears. */
    @RolesAllowed(Roles.ADMIN)
    public ApiKey.Issued issue(long accountId, @Nullable String label, @Nullable String idempotencyKey) {
        requireOwnerOrAdmin(accountId);
        String text = Objects.requireNonNullElse(label, "");
        Refusal.ifAny(UserText.check("label", text, LONGEST_LABEL).stream().toList());
        String secret = "esg_" + Secrets.random(SECRET_BYTES);
        AtomicBoolean isNew = new AtomicBoolean();
        long id = idempotency.once(idempotencyKey, "issue-key", Fingerprint.of(accountId, text), () -> {
            isNew.set(true);
            long made = Sql.number(
                    em,
                    "insert into api_key (account_id, label, prefix, secret_hash, issued_by, created_at)"
                            + " values (?, ?, ?, ?, ?, cast(? as timestamptz)) returning id",
                    accountId,
                    text,
                    secret.substring(0, PREFIX_LENGTH),
                    Sha256.of(secret),
                    caller.name(),
                    clock.now());
            record(EventType.KEY_ISSUED, accountId, made);
            return made;
        });
        return new ApiKey.Issued(get(accountId, id), isNew.get() ? secret : null);
    }

    /** An account's keys, revoked ones too, oldest first. */
    public List<ApiKey> list(long accountId) {
        requireOwnerOrAdmin(accountId);
        return Sql.rows(em, SELECT + " order by id", accountId).stream()
                .map(ApiKeyService::read)
                .toList();
    }

    /** Ends a key for good, on every node at once. Revoking it again changes nothing. */
    public ApiKey revoke(long accountId, long keyId, @Nullable String idempotencyKey) {
        requireOwnerOrAdmin(accountId);
        long id = get(accountId, keyId).id();
        idempotency.once(idempotencyKey, "revoke-key", Fingerprint.of(id), () -> {
            Sql.first(
                            em,
                            "update api_key set revoked_at = cast(? as timestamptz) where id = ? and revoked_at is null returning id",
                            clock.now(),
                            id)
                    .ifPresent(revoked -> record(EventType.KEY_REVOKED, accountId, id));
            return id;
        });
        return get(accountId, id);
    }

    private void record(EventType type, long accountId, long keyId) {
        journal.record(AccountEvents.ofKey(type, new Accounts(em).get(accountId).account(), get(accountId, keyId)));
    }

    private void requireOwnerOrAdmin(long accountId) {
        Accounts accounts = new Accounts(em);
        if (caller.hasRole(Roles.ADMIN)) {
            accounts.get(accountId);
        } else if (accounts.byName(caller.name())
                .filter(own -> own.account().id() == accountId)
                .isEmpty()) {
            throw Failures.forbidden();
        }
    }

    private ApiKey get(long accountId, long id) {
        return read(Sql.first(em, SELECT + " and id = ?", accountId, id).orElseThrow(() -> AccountFaults.noKey(id)));
    }

    private static ApiKey read(Sql.Row row) {
        return new ApiKey(
                row.number("id"),
                row.number("account_id"),
                row.text("label"),
                row.text("prefix"),
                row.instant("created_at"),
                row.optionalInstant("revoked_at"));
    }
}
