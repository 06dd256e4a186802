package org.esgrating.register.action;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.esgrating.methodology.Catalog;
import org.esgrating.methodology.EditionCache;
import org.esgrating.methodology.ScorecardMethod;
import org.esgrating.scoring.definition.DefinitionText;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.storage.Outage;
import org.esgrating.storage.Sql;
import org.esgrating.time.BusinessClock;

/** Keeps this node's cache and catalog the same as the editions that the database holds as approved. A failover can undo some. */
@ApplicationScoped
public class ApprovedEditions {

    /** What tells an approved edition from any other, even one that took its number after a failover. */
    private record Compiled(ScorecardMethod method, EditionCache.Approved approved) {}

    private record Key(long id, String hash, LocalDate effectiveFrom) {}

    private final Map<Key, Compiled> compiled = new HashMap<>();
    private volatile List<Key> held = List.of();

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    Catalog catalog;

    @Inject
    EditionCache cache;

    @Inject
    BusinessClock clock;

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
        Map<String, ScorecardMethod> methods = new HashMap<>();
        catalog.builtInScorecards().forEach(method -> methods.put(method.id(), method));
        List<EditionCache.Approved> editions = new ArrayList<>();
        for (Key key : keys) {
            Compiled each = compiled.computeIfAbsent(key, absent -> compile(key, methods));
            methods.putIfAbsent(each.method().id(), each.method());
            editions.add(each.approved());
        }
        cache.hold(editions);
        methods.values().removeAll(catalog.builtInScorecards());
        catalog.holdOwn(methods.values(), cache, clock);
        held = keys;
    }

    private List<Key> stored() {
        return Sql.rows(em, "select id, hash, effective_from from edition where approval is not null order by approval")
                .stream()
                .map(row -> new Key(row.number("id"), row.text("hash"), row.date("effective_from")))
                .toList();
    }

    /** The first approved edition with an id that is not among the methods starts a methodology. */
    private Compiled compile(Key key, Map<String, ScorecardMethod> methods) {
        Sql.Row row = Sql.first(
                        em,
                        "select methodology, definition from edition where id = ? and hash = ?",
                        key.id(),
                        key.hash())
                .orElseThrow(Outage::refusal);
        String definition = row.text("definition");
        ScorecardMethod known = methods.get(row.text("methodology"));
        ScorecardMethod method =
                known != null ? known : new ScorecardMethod(DefinitionText.of(definition), catalog.builtInScorecards());
        Edition edition = known != null ? method.compile(definition) : method.builtIn();
        return new Compiled(method, new EditionCache.Approved(edition, key.effectiveFrom()));
    }
}
