package org.esgrating.register.action;

import jakarta.annotation.security.PermitAll;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.esgrating.register.rating.Entry;
import org.esgrating.register.rating.History;
import org.esgrating.storage.Sql;
import org.esgrating.time.BusinessClock;

/** Puts expiries into the history and the feed. No read waits for it: expiry follows from the dates. */
@Stateless
@PermitAll
public class ExpiryRecorder {

    // Approvals wait while a batch holds the chain.
    private static final int BATCH = 100;
    private static final String LAPSED = "select entity_id, methodology from rating"
            + " where status <> 'withdrawn' and valid_until < cast(? as date) order by valid_until limit " + BATCH;

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    Ledger ledger;

    @Inject
    BusinessClock clock;

    /** Records some of the expiries that are due, and says how many. Of several nodes, only the first finds each. */
    @TransactionAttribute(TransactionAttributeType.REQUIRES_NEW)
    public int recordBatch() {
        ledger.lock();
        LocalDate today = clock.today();
        int recorded = 0;
        for (Sql.Row rating : Sql.rows(em, LAPSED, today)) {
            History history = ledger.history(rating.number("entity_id"), rating.text("methodology"));
            Optional<Entry> expiry = history.expire(today);
            if (expiry.isPresent()) {
                ledger.append(rating.number("entity_id"), rating.text("methodology"), List.of(expiry.get()), null);
                recorded++;
            }
        }
        return recorded;
    }
}
