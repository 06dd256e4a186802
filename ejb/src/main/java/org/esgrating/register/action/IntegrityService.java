package org.esgrating.register.action;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.ArrayList;
import java.util.List;
import org.esgrating.access.Caller;
import org.esgrating.access.Roles;
import org.esgrating.register.action.IntegrityReport.Breach;
import org.esgrating.register.action.IntegrityReport.Kind;
import org.esgrating.register.rating.Assessment;
import org.esgrating.register.rating.Outcome;
import org.esgrating.storage.Sql;

/** Verifies the hash chain and recomputes every stored assessment, a page at a time, while the register stays open. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.COMMITTEE})
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class IntegrityService {

    private static final int PAGE = 500;
    private static final int MOST_NAMED = 1000;
    private static final String STATES_THAT_DIFFER = """
            select coalesce(a.id, r.action_id) as action_id, entity_id, methodology, count(*) over ()
            from rating r
            full join (select distinct on (entity_id, methodology) entity_id, methodology, id, action_date,
                              status, grade, outlook, valid_until, withdrawal_ground
                       from actions_in_force('infinity')
                       order by entity_id, methodology, action_date desc, ordinal desc) a
                using (entity_id, methodology)
            where (r.action_id, r.action_date, r.status, r.grade, r.outlook, r.valid_until, r.withdrawal_ground)
                is distinct from (a.id, a.action_date, a.status, a.grade, a.outlook, a.valid_until, a.withdrawal_ground)
            order by 1 limit ?
            """;

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    Ledger ledger;

    @Inject
    EditionArchive editions;

    @Inject
    Caller caller;

    /**
     * Checks everything that was recorded before the call.
     *
     * @throws Refusal to an account that is limited to some entities
     */
    public IntegrityReport check() {
        WholeRegister.require(caller);
        Sql.Row ends = Sql.rows(
                        em,
                        "select " + ChainHead.COLUMNS
                                + ", (select coalesce(max(id), 0) from rating_action) as last_id from chain_head")
                .get(0);
        Walk walk = new Walk();
        long last = ends.number("last_id");
        while (walk.previous.actionId() < last) {
            List<ActionRow> page = ledger.rowsAfter(walk.previous.actionId(), PAGE);
            if (page.isEmpty() || page.get(0).id() > last) {
                break;
            }
            page.stream().filter(row -> row.id() <= last).forEach(walk::visit);
            em.clear();
        }
        walk.finish(ChainHead.of(ends));
        List<Sql.Row> differing = Sql.rows(em, STATES_THAT_DIFFER, MOST_NAMED);
        differing.forEach(row -> walk.name(new Breach(
                Kind.STATE_DIFFERS, row.number("action_id"), row.number("entity_id"), row.text("methodology"))));
        long unnamed = differing.isEmpty() ? 0 : differing.get(0).number("count") - differing.size();
        return new IntegrityReport(
                walk.actions, walk.recomputed, walk.previous.hash(), walk.count + unnamed, List.copyOf(walk.breaches));
    }

    /** One pass along the chain. */
    private final class Walk {

        private final List<Breach> breaches = new ArrayList<>();
        private ChainHead previous = ChainHead.START;
        private long actions;
        private long recomputed;
        private long count;

        void visit(ActionRow row) {
            actions++;
            if (row.id() != previous.actionId() + 1) {
                name(new Breach(Kind.MISSING, previous.actionId() + 1, null, null));
            } else if (!row.previousHash().equals(previous.hash())) {
                name(Kind.BROKEN_LINK, row);
            }
            previous = row.asHead();
            if (!row.digest().equals(previous.hash())) {
                name(Kind.ALTERED, row);
            }
            try {
                if (!recomputes(row)) {
                    name(Kind.RESULT_DIFFERS, row);
                }
            } catch (RuntimeException unreadable) {
                // A row that was tampered with can fail in any way, and must not end the check.
                name(Kind.NOT_RECOMPUTABLE, row);
            }
        }

        void finish(ChainHead head) {
            if (head.actionId() > previous.actionId()) {
                name(new Breach(Kind.MISSING, previous.actionId() + 1, null, null));
            } else if (!head.equals(previous)) {
                name(new Breach(Kind.BROKEN_LINK, previous.actionId(), null, null));
            }
        }

        private boolean recomputes(ActionRow row) {
            Outcome outcome = row.toAction().entry().outcome();
            Assessment stored = outcome == null ? null : outcome.assessment();
            if (outcome == null || stored == null) {
                return true;
            }
            Assessment again = Assessment.of(stored.submission(), editions.recompute(row.methodology(), stored, false));
            recomputed++;
            return again.equals(stored)
                    && (outcome.limit() != null
                            || again.grade().equals(outcome.state().lastGrade()));
        }

        private void name(Kind kind, ActionRow row) {
            name(new Breach(kind, row.id(), row.entityId(), row.methodology()));
        }

        void name(Breach breach) {
            if (count++ < MOST_NAMED) {
                breaches.add(breach);
            }
        }
    }
}
