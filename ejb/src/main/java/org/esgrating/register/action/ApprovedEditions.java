package org.esgrating.register.action;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.ArrayList;
import java.util.List;
import org.esgrating.methodology.Catalog;
import org.esgrating.methodology.EditionShelf;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.storage.Sql;

/** Brings this node's shelf up to date with the editions that the database holds as approved. */
@ApplicationScoped
public class ApprovedEditions {

    private final List<EditionShelf.Shelved> stocked = new ArrayList<>();

    // Approvals are numbered without gaps in the order of their commits, and none is ever undone.
    private volatile long lastApproval;

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    Catalog catalog;

    @Inject
    EditionShelf shelf;

    /** One indexed query when nothing is new. Never call it between an approval and its commit. */
    public void refresh() {
        List<Sql.Row> newer = Sql.rows(
                em,
                "select approval, methodology, definition, effective_from from edition where approval > ? order by approval",
                lastApproval);
        newer.forEach(this::stock);
    }

    private synchronized void stock(Sql.Row row) {
        if (row.number(0) > lastApproval) {
            Edition edition = catalog.scorecard(row.text(1)).method().compile(row.text(2));
            stocked.add(new EditionShelf.Shelved(edition, row.date(3)));
            shelf.stock(stocked);
            lastApproval = row.number(0);
        }
    }
}
