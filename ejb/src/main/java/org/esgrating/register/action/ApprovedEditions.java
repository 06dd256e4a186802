package org.esgrating.register.action;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.ArrayList;
import java.util.List;
import org.esgrating.methodology.Catalog;
import org.esgrating.methodology.EditionCache;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.storage.Sql;

/** Brings this node's cache up to date with the editions that the database holds as approved. */
@ApplicationScoped
public class ApprovedEditions {

    private final List<EditionCache.Approved> approved = new ArrayList<>();

    // Approvals are numbered without gaps in the order of their commits, and none is ever undone.
    private volatile long lastApproval;

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    Catalog catalog;

    @Inject
    EditionCache cache;

    /** One indexed query when nothing is new. Never call it between an approval and its commit. */
    public void refresh() {
        List<Sql.Row> newer = Sql.rows(
                em,
                "select approval, methodology, definition, effective_from from edition where approval > ? order by approval",
                lastApproval);
        newer.forEach(this::hold);
    }

    private synchronized void hold(Sql.Row row) {
        if (row.number("approval") > lastApproval) {
            Edition edition =
                    catalog.scorecard(row.text("methodology")).method().compile(row.text("definition"));
            approved.add(new EditionCache.Approved(edition, row.date("effective_from")));
            cache.hold(approved);
            lastApproval = row.number("approval");
        }
    }
}
