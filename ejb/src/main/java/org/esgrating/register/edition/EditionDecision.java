package org.esgrating.register.edition;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.esgrating.access.Roles;
import org.esgrating.authoring.Compatibility;
import org.esgrating.journal.EventType;
import org.esgrating.journal.NewEvent;
import org.esgrating.register.approval.DecisionKind;
import org.esgrating.register.approval.ProposalTable;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.storage.Sql;
import org.esgrating.time.BusinessClock;

/** The decision on an edition. Approval puts it in force from its date, for good. */
@ApplicationScoped
public class EditionDecision implements DecisionKind {

    private static final ProposalTable TABLE = new ProposalTable(
            "edition", "edition-proposal", List.of(Roles.ADMIN, Roles.ANALYST), false, EditionFaults::noProposal);

    /** How a proposal fits the released editions, while there are so many of them. */
    private record Fit(int released, List<Fault> faults) {}

    // Every work list asks, and compiling a definition is too slow for that.
    private final Map<Long, Fit> fits = new ConcurrentHashMap<>();

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    EditionRows rows;

    @Inject
    KnownEditions known;

    @Inject
    BusinessClock clock;

    @Override
    public ProposalTable table() {
        return TABLE;
    }

    @Override
    public List<Fault> staleness(long id) {
        Sql.Row row = Sql.rows(em, "select methodology, effective_from from edition where id = ?", id)
                .get(0);
        if (row.date("effective_from").isBefore(clock.today())) {
            return List.of(EditionFaults.firstDayPassed(row.date("effective_from")));
        }
        // Another edition may have released questions since this one was proposed.
        String methodology = row.text("methodology");
        List<Edition> released = known.released(methodology);
        Fit fit = fits.get(id);
        if (fit == null || fit.released() != released.size()) {
            fit = new Fit(released.size(), faults(methodology, rows.definition(id), released));
            fits.put(id, fit);
        }
        return fit.faults();
    }

    @Override
    public Set<Long> entities(long id) {
        return Set.of();
    }

    @Override
    public List<NewEvent> approve(long id, String approver) {
        // The database numbers the approval, and each node loads the edition once that is committed.
        EditionProposal edition = rows.get(id);
        return List.of(EventType.EDITION_PUBLISHED
                .about("edition", id)
                .with("methodology", edition.methodology())
                .with("edition", edition.name())
                .with("editionHash", edition.hash())
                .with("effectiveFrom", edition.effectiveFrom()));
    }

    private List<Fault> faults(String methodology, String definition, List<Edition> released) {
        try {
            return Compatibility.faults(known.compile(methodology, definition), released);
        } catch (Refusal refusal) {
            if (refusal.kind() != Refusal.Kind.INVALID) {
                throw refusal;
            }
            // It was proposed before an upgrade.
            return refusal.faults();
        }
    }
}
