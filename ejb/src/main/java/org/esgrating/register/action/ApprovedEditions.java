package org.esgrating.register.action;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.esgrating.methodology.Catalog;
import org.esgrating.methodology.EditionCache;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.storage.Outage;
import org.esgrating.storage.Sql;

/** Keeps this node's cache the same as the editions that the database holds as approved. A failover can undo some. */
@ApplicationScoped
public class ApprovedEditions {

    /** What tells an approved edition from any other, even one that took its number after a failover. */
    private record Key(long id, String hash, LocalDate effectiveFrom) {}

    private final Map<Key, EditionCache.Approved> compiled = new HashMap<>();
    private volatile List<Key> held = List.of();

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    Catalog catalog;

    @Inject
    EditionCache cache;

    /** One small query when nothing has changed. Never call it between an approval and its commit. */
    public void refresh() {
        if (!stored().equals(held)) {
            reload();
        }
    }

    // It reads again under the lock, so that a slower thread cannot put back an older list.
    private synchronized void reload() {
        List<Key> keys = stored();
        compiled.keySet().retainAll(keys);
        cache.hold(keys.stream()
                .map(key -> compiled.computeIfAbsent(key, this::compile))
                .toList());
        held = keys;
    }

    private List<Key> stored() {
        return Sql.rows(em, "select id, hash, effective_from from edition where approval is not null order by approval")
                .stream()
                .map(row -> new Key(row.number("id"), row.text("hash"), row.date("effective_from")))
                .toList();
    }

    private EditionCache.Approved compile(Key key) {
        Sql.Row row = Sql.first(
                        em,
                        "select methodology, definition from edition where id = ? and hash = ?",
                        key.id(),
                        key.hash())
                .orElseThrow(Outage::refusal);
        Edition edition = catalog.scorecard(row.text("methodology")).method().compile(row.text("definition"));
        return new EditionCache.Approved(edition, key.effectiveFrom());
    }
}
