package org.esgrating.journal;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.logging.Logger;
import org.esgrating.scoring.UserText;
import org.esgrating.time.BusinessClock;
import org.jspecify.annotations.Nullable;

/**
 * Records events within the caller's transaction, so that a change and its event are kept together or not at all.
 *
 * <p>Record last. The journal stays locked until the commit, and a transaction that then waits for another lock, such
 * as the ledger's or an entity's, can deadlock with one that holds that lock and waits for the journal.
 */
@ApplicationScoped
public class Journal {

    private static final Logger LOG = Logger.getLogger(Journal.class.getName());

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    Actor actor;

    @Inject
    BusinessClock clock;

    /** Records what the caller did, with the credential that the caller signed in with. */
    public void record(NewEvent event) {
        append(event, actor.name(), actor.credential());
    }

    /** Records what the service did with no account behind it: at start-up, or on a timer. */
    public void recordBySystem(NewEvent event) {
        append(event, Actor.SYSTEM, null);
    }

    /** Records what someone did who has no account, but holds a credential that one issued. */
    public void recordBy(NewEvent event, String name, Credential credential) {
        append(event, name, credential);
    }

    private void append(NewEvent event, String by, @Nullable Credential credential) {
        // Writes that are still pending take their locks now, before the journal's.
        em.flush();
        EventRow row = EventRow.after(Chain.EVENTS.lock(em), clock.now(), event, by, credential);
        row.insert(em);
        Chain.EVENTS.advance(em, row.asHead());
        LOG.info(() ->
                event.type.id() + ": " + event.subjectKind + " " + UserText.excerpt(event.subjectId) + ", by " + by);
    }
}
