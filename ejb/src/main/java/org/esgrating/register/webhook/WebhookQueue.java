package org.esgrating.register.webhook;

import jakarta.annotation.security.PermitAll;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.esgrating.json.ViewJson;
import org.esgrating.outbox.DeliveryQueue;
import org.esgrating.register.action.ChangeLog;
import org.esgrating.register.watchlist.Change;
import org.esgrating.register.watchlist.ChangeReader;
import org.esgrating.register.watchlist.ChangeSearch;
import org.esgrating.register.watchlist.Cursors;
import org.esgrating.scoring.Language;
import org.esgrating.storage.Sql;
import org.jspecify.annotations.Nullable;

/**
 * What each webhook is to get next. A webhook keeps one place in the log of changes, and moves on only when its
 * receiver has taken the change there, so changes arrive in order and none is left out.
 */
@Stateless
@PermitAll
public class WebhookQueue {
    private static final String BEHIND = "not stopped and reached < " + ChangeLog.LAST_ID
            + " and not exists (select from account a where a.name = owner and (a.disabled or cardinality(a.roles) = 0))";

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    DeliveryQueue queue;

    @Inject
    ChangeSearch search;

    @Inject
    ChangeReader reader;

    @Inject
    Cursors cursors;

    /** One change on its way to one address. */
    public record Post(String url, String secret, long change, String id, String body) {}

    /** The body of a post. */
    record Payload(String type, Instant timestamp, @Nullable Long watchlist, Change data) {}

    /** Leases a webhook that has not reached the end of the log. */
    public Optional<DeliveryQueue.Lease> take() {
        return queue.take("webhook", BEHIND);
    }

    /** The leased webhook's next change. If none concerns it, it moves to the end of the log and the lease ends. */
    public Optional<Post> next(DeliveryQueue.Lease lease) {
        return Sql.first(
                        em, "select url, secret, watchlist_id, language, reached from webhook where id = ?", lease.id())
                .flatMap(hook -> {
                    Long watchlist = hook.optionalNumber("watchlist_id");
                    long last = cursors.last();
                    List<Long> found = search.first(watchlist, hook.number("reached"), last, 1);
                    if (found.isEmpty()) {
                        delivered(lease, last);
                        return Optional.empty();
                    }
                    Change change = reader.read(found, watchlist).get(0);
                    String type = (change.rating() == null ? "entity." : "rating.")
                            + change.type().replace('-', '_');
                    String body = ViewJson.text(
                            new Payload(type, change.recordedAt(), watchlist, change),
                            Language.preferredBy(hook.text("language")));
                    return Optional.of(
                            new Post(hook.text("url"), hook.text("secret"), found.get(0), change.id(), body));
                });
    }

    public void delivered(DeliveryQueue.Lease lease, long change) {
        if (queue.succeeded(lease)) {
            Sql.update(em, "update webhook set reached = ? where id = ?", change, lease.id());
        }
    }

    /** @param stop whether to try no more until the owner resumes it */
    public void failed(DeliveryQueue.Lease lease, String error, boolean stop) {
        if (queue.failed(lease, error) && stop) {
            Sql.update(em, "update webhook set stopped = true where id = ?", lease.id());
        }
    }
}
