package org.esgrating.register.edition;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.esgrating.access.Caller;
import org.esgrating.access.Roles;
import org.esgrating.register.action.EvidenceService;
import org.esgrating.register.action.Limits;
import org.esgrating.register.action.LiveAssessment;
import org.esgrating.register.action.WholeRegister;
import org.esgrating.register.rating.Assessment;
import org.esgrating.register.rating.Assessor;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.table.read.ReadOptions;
import org.esgrating.table.score.ScoredTable;
import org.esgrating.table.score.TableRequest;
import org.esgrating.table.score.TableScoringService;
import org.esgrating.time.BusinessClock;
import org.jspecify.annotations.Nullable;

/** Tries a proposed edition on every live rating. It changes none of them. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.ANALYST, Roles.COMMITTEE})
// Each batch is read in a short transaction of its own.
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class ImpactService {

    private static final int BATCH = 250;

    @Inject
    EditionRows rows;

    @Inject
    EvidenceService evidence;

    @Inject
    KnownEditions known;

    @Inject
    ImpactCache cache;

    @Inject
    TableScoringService tables;

    @Inject
    BusinessClock clock;

    @Inject
    Caller caller;

    /** Counts the effects over all live ratings, and lists the affected ones after an entity. Start after 0. */
    public Impact impact(long proposalId, long afterEntityId, @Nullable Integer limit) {
        WholeRegister.require(caller);
        int most = Limits.pageSize("after", afterEntityId, limit);
        EditionProposal proposal = rows.get(proposalId);
        Edition edition = cache.find(proposal.hash())
                .map(ImpactCache.Survey::edition)
                .orElseGet(() -> known.compile(proposal.methodology(), rows.definition(proposalId)));
        return page(proposal, edition, afterEntityId, most);
    }

    /** The same for an edition that {@link EditionChangesService#check} has given, and that is not proposed yet. */
    public Impact trial(Edition edition, long afterEntityId, @Nullable Integer limit) {
        WholeRegister.require(caller);
        return page(null, edition, afterEntityId, Limits.pageSize("after", afterEntityId, limit));
    }

    /**
     * Scores a table of subjects under the edition in force and under this one.
     *
     * @param profile of the rows that name none
     */
    public TableImpact onTable(Edition edition, InputStream content, @Nullable String profile) {
        try (ScoredTable table =
                tables.score(edition.about().id(), content, new TableRequest(profile, null, false, ReadOptions.NONE))) {
            return TableImpact.of(table, edition);
        }
    }

    private Impact page(@Nullable EditionProposal proposal, Edition edition, long after, int most) {
        String methodology = edition.about().id();
        String state = clock.today() + " " + rows.lastAction(methodology);
        // Later pages belong to the report that the first one began, even if the register has moved on.
        ImpactCache.Survey survey = cache.find(edition.about().hash())
                .filter(kept -> after > 0 || kept.state().equals(state))
                .orElseGet(() -> survey(edition, state));
        List<Long> ids = survey.affected().stream()
                .filter(id -> id > after)
                .limit(most + 1L)
                .toList();
        List<Impact.Affected> listed = ids.stream()
                .limit(most)
                .flatMap(id -> evidence.live(methodology, id - 1, 1).stream()
                        .filter(rating -> rating.subject().id() == id))
                .map(rating -> under(edition, rating))
                .filter(tried -> tried.effect() != Impact.Effect.UNCHANGED)
                .toList();
        return new Impact(
                proposal, survey.counts(), listed, ids.size() > most ? ids.get(most - 1) : null, edition.about());
    }

    private ImpactCache.Survey survey(Edition edition, String state) {
        String methodology = edition.about().id();
        Map<Impact.Effect, Long> counts = new EnumMap<>(Impact.Effect.class);
        List<Long> affected = new ArrayList<>();
        long read = 0;
        boolean more = !known.released(methodology).isEmpty();
        while (more) {
            List<LiveAssessment> batch = evidence.live(methodology, read, BATCH);
            for (LiveAssessment rating : batch) {
                read = rating.subject().id();
                Impact.Effect effect = under(edition, rating).effect();
                counts.merge(effect, 1L, Long::sum);
                if (effect != Impact.Effect.UNCHANGED) {
                    affected.add(read);
                }
            }
            more = batch.size() == BATCH;
        }
        ImpactCache.Survey survey = new ImpactCache.Survey(edition, state, Map.copyOf(counts), List.copyOf(affected));
        cache.keep(survey);
        return survey;
    }

    // As of the assessment's own date, so that what moves is the edition's doing and not the calendar's.
    private static Impact.Affected under(Edition edition, LiveAssessment rating) {
        Assessment stored = rating.assessment();
        try {
            Assessment result = Assessor.assessUnder(
                    edition, rating.subject().kind(), stored.profile(), stored.submission(), stored.asOf());
            return new Impact.Affected(
                    rating, Impact.Effect.of(edition.scale(), stored.grade(), result.grade()), result, List.of());
        } catch (Refusal refusal) {
            return new Impact.Affected(rating, Impact.Effect.REFUSED, null, refusal.faults());
        }
    }
}
