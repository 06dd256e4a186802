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
import org.esgrating.journal.Chain;
import org.esgrating.journal.ChainHead;
import org.esgrating.journal.Events;
import org.esgrating.journal.JournalCheck;
import org.esgrating.register.action.IntegrityReport.Breach;
import org.esgrating.register.action.IntegrityReport.Kind;
import org.esgrating.register.rating.Assessment;
import org.esgrating.register.rating.Decision;
import org.esgrating.register.rating.DossierSeal;
import org.esgrating.register.rating.Entry;
import org.esgrating.register.rating.Outcome;
import org.esgrating.storage.Sql;
import org.jspecify.annotations.Nullable;

/** Verifies both hash chains and recomputes every stored assessment, a page at a time, while the register stays open. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.COMMITTEE})
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class IntegrityService {

    private static final int MOST_NAMED = 1000;
    // For each rating whose stored states are not those of its history, the first action whose state is wrong.
    private static final String STATES_THAT_DIFFER = """
            select min(action_id) as action_id, entity_id, methodology, count(*) over ()
            from (select coalesce(due.action_id, kept.action_id) as action_id, entity_id, methodology
                  from rating_period kept full join period_in_history due using (entity_id, methodology, action_date)
                  where row(kept.*) is distinct from row(due.*)
                  union all
                  select coalesce(due.action_id, kept.action_id), entity_id, methodology
                  from rating kept full join rating_in_periods due using (entity_id, methodology)
                  where row(kept.*) is distinct from row(due.*)
                 ) wrong
            group by entity_id, methodology
            order by 1 limit ?
            """;

    private static final String COUNTS_THAT_DIFFER = """
            select distinct methodology
            from grade_count kept full join grades_in_ratings due using (methodology, kind, industry, grade)
            where coalesce(kept.ratings, 0) <> coalesce(due.ratings, 0)
            order by 1
            """;

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    Ledger ledger;

    @Inject
    EditionArchive editions;

    @Inject
    Events events;

    @Inject
    FileBytes files;

    @Inject
    Caller caller;

    /**
     * Checks everything that was recorded before the call.
     *
     * @throws Refusal to an account that is limited to some entities
     */
    public IntegrityReport check() {
        WholeRegister.require(caller);
        Walk walk = new Walk();
        ChainHead last = Chain.ACTIONS.verify(em, walk);
        List<Sql.Row> differing = Sql.rows(em, STATES_THAT_DIFFER, MOST_NAMED);
        differing.forEach(row -> walk.name(new Breach(
                Kind.STATE_DIFFERS, row.number("action_id"), row.number("entity_id"), row.text("methodology"))));
        if (differing.isEmpty()) {
            // Otherwise the counts are compared with ratings that are themselves wrong.
            Sql.rows(em, COUNTS_THAT_DIFFER)
                    .forEach(row -> walk.name(new Breach(Kind.STATE_DIFFERS, 0, null, row.text("methodology"))));
        }
        long unnamed = differing.isEmpty() ? 0 : differing.get(0).number("count") - differing.size();
        JournalCheck journal = events.check();
        return new IntegrityReport(
                walk.actions,
                walk.recomputed,
                last.hash(),
                walk.count + unnamed + journal.breachCount(),
                List.copyOf(walk.breaches),
                journal);
    }

    /** The journal's part of {@link #check} alone, which recomputes nothing and so is quick. */
    public JournalCheck checkJournal() {
        WholeRegister.require(caller);
        return events.check();
    }

    /** One pass along the chain. */
    private final class Walk implements Chain.Inspector<ActionRow> {

        private final List<Breach> breaches = new ArrayList<>();

        private long actions;
        private long recomputed;
        private long count;

        @Override
        public List<ActionRow> rowsAfter(long id, int most) {
            return ledger.rowsAfter(id, most);
        }

        @Override
        public void flaw(Chain.Flaw flaw, long id, @Nullable ActionRow row) {
            Kind kind = switch (flaw) {
                case MISSING -> Kind.MISSING;
                case ALTERED -> Kind.ALTERED;
                case BROKEN_LINK -> Kind.BROKEN_LINK;
            };
            if (row == null) {
                name(new Breach(kind, id, null, null));
            } else {
                name(kind, row);
            }
        }

        @Override
        public void visit(ActionRow row) {
            actions++;
            try {
                Entry entry = row.toAction().entry();
                if (!recomputes(row.methodology(), entry.outcome())) {
                    name(Kind.RESULT_DIFFERS, row);
                }
                if (!documentsMatch(entry.decision())) {
                    name(Kind.DOCUMENT_DIFFERS, row);
                }
            } catch (RuntimeException unreadable) {
                // A row that was tampered with can fail in any way, and must not end the check.
                name(Kind.NOT_RECOMPUTABLE, row);
            }
        }

        private boolean documentsMatch(@Nullable Decision decision) {
            DossierSeal dossier = decision == null ? null : decision.dossier();
            return dossier == null || dossier.files().stream().allMatch(files::matches);
        }

        private boolean recomputes(String methodology, @Nullable Outcome outcome) {
            Assessment stored = outcome == null ? null : outcome.assessment();
            if (outcome == null || stored == null) {
                return true;
            }
            Assessment again = Assessment.of(stored.submission(), editions.recompute(methodology, stored, false));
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
