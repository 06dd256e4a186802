package org.esgrating.register.webhook;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Instant;
import java.util.List;
import org.esgrating.access.Caller;
import org.esgrating.access.Roles;
import org.esgrating.register.rating.LifecycleFaults;
import org.esgrating.register.watchlist.Cursors;
import org.esgrating.register.watchlist.Watchlists;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.storage.Fingerprint;
import org.esgrating.storage.Idempotency;
import org.esgrating.storage.Sql;
import org.esgrating.time.BusinessClock;
import org.jspecify.annotations.Nullable;

/** An account's webhooks. No account sees another's. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.ANALYST, Roles.COMMITTEE, Roles.READER})
public class WebhookService {
    static final int MOST_WEBHOOKS = 10;
    private static final String SELECT =
            "select id, url, watchlist_id, language, reached, stopped, failures, last_error,"
                    + " due_at, created_at from webhook where owner = ?";

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    WebhookHosts hosts;

    @Inject
    Watchlists watchlists;

    @Inject
    Cursors cursors;

    @Inject
    Idempotency idempotency;

    @Inject
    Caller caller;

    @Inject
    BusinessClock clock;

    /** Whether the operator has listed any host. */
    public boolean isAvailable() {
        return hosts.any();
    }

    /** @throws Refusal if the operator has not listed the address's host */
    public Webhook.Added add(WebhookRequest request, @Nullable String key) {
        Refusal.ifAny(
                request.url().isBlank()
                        ? List.of(Fault.required("url"))
                        : hosts.check(request.url()).stream().toList());
        String secret = Signatures.newSecret();
        long id = idempotency.once(key, "add-webhook", Fingerprint.of(request), () -> insert(request, secret));
        boolean isNew = Sql.first(em, "select id from webhook where id = ? and secret = ?", id, secret)
                .isPresent();
        return new Webhook.Added(get(id), isNew ? secret : null);
    }

    public List<Webhook> list() {
        return Sql.rows(em, SELECT + " order by id", caller.name()).stream()
                .map(this::view)
                .toList();
    }

    /** Tries again at once, after failures or a 410. Nothing that was recorded meanwhile is left out. */
    public Webhook resume(long id) {
        get(id);
        // An attempt that is under way keeps its lease, or a second would start beside it.
        Sql.update(
                em,
                "update webhook set stopped = false, due_at = case when lease is null then cast(? as timestamptz) else due_at end where id = ?",
                clock.now(),
                id);
        return get(id);
    }

    /** Deletes it, and gives it as it was. */
    public Webhook delete(long id) {
        Webhook was = get(id);
        Sql.update(em, "delete from webhook where id = ?", id);
        return was;
    }

    private long insert(WebhookRequest request, String secret) {
        watchlists.lockOwner();
        if (request.watchlist() != null) {
            watchlists.lock(request.watchlist());
        }
        if (list().size() >= MOST_WEBHOOKS) {
            Text message = Text.of(
                    "У учётной записи может быть не более %s {вебхука|вебхуков|вебхуков}. Удалите один из них.",
                    "An account can have at most %s {webhook|webhooks}. Delete one.", MOST_WEBHOOKS);
            throw new Refusal(Refusal.Kind.CONFLICT, "webhook", "too-many", message);
        }
        Instant now = clock.now();
        return Sql.number(
                em,
                "insert into webhook (owner, watchlist_id, url, secret, language, reached, created_at, due_at) values"
                        + " (?, cast(? as bigint), ?, ?, ?, ?, cast(? as timestamptz), cast(? as timestamptz)) returning id",
                caller.name(),
                request.watchlist(),
                request.url(),
                secret,
                request.language().tag(),
                request.after() == null ? cursors.last() : cursors.read(request.after()),
                now,
                now);
    }

    private Webhook get(long id) {
        return Sql.first(em, SELECT + " and id = ?", caller.name(), id)
                .map(this::view)
                .orElseThrow(() -> {
                    Text message =
                            Text.of("У этой учётной записи нет вебхука № %s.", "This account has no webhook %s.", id);
                    return new Refusal(Refusal.Kind.NOT_FOUND, "webhook", LifecycleFaults.NOT_FOUND, message);
                });
    }

    private Webhook view(Sql.Row row) {
        return new Webhook(
                row.number("id"),
                row.text("url"),
                row.optionalNumber("watchlist_id"),
                row.text("language"),
                cursors.after(row.number("reached")),
                row.flag("stopped"),
                (int) row.number("failures"),
                row.optionalText("last_error"),
                row.number("failures") == 0 || row.flag("stopped") ? null : row.instant("due_at"),
                row.instant("created_at"));
    }
}
