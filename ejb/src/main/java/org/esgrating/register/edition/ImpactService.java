package org.esgrating.register.edition;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.esgrating.access.Caller;
import org.esgrating.access.Roles;
import org.esgrating.methodology.Catalog;
import org.esgrating.register.action.EvidenceService;
import org.esgrating.register.action.Limits;
import org.esgrating.register.action.LiveAssessment;
import org.esgrating.register.action.WholeRegister;
import org.esgrating.register.rating.Assessment;
import org.esgrating.register.rating.Assessor;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.scoring.scorecard.Grade;
import org.esgrating.scoring.scorecard.Scale;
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
    Catalog catalog;

    @Inject
    Caller caller;

    /** Counts the effects over all live ratings, and lists the affected ones after an entity. Start after 0. */
    public Impact impact(long proposalId, long afterEntityId, @Nullable Integer limit) {
        WholeRegister.require(caller);
        int most = Limits.pageSize("after", afterEntityId, limit);
        EditionProposal proposal = rows.get(proposalId);
        Edition edition = catalog.scorecard(proposal.methodology()).method().compile(rows.definition(proposalId));
        Map<Impact.Effect, Long> counts = new EnumMap<>(Impact.Effect.class);
        List<Impact.Affected> listed = new ArrayList<>();
        boolean more = false;
        long read = 0;
        List<LiveAssessment> batch;
        do {
            batch = evidence.live(proposal.methodology(), read, BATCH);
            for (LiveAssessment rating : batch) {
                read = rating.subject().id();
                Impact.Affected tried = under(edition, rating);
                counts.merge(tried.effect(), 1L, Long::sum);
                if (tried.effect() != Impact.Effect.UNCHANGED && read > afterEntityId) {
                    if (listed.size() < most) {
                        listed.add(tried);
                    } else {
                        more = true;
                    }
                }
            }
        } while (batch.size() == BATCH);
        Long next = more ? listed.get(most - 1).rating().subject().id() : null;
        return new Impact(proposal, Map.copyOf(counts), List.copyOf(listed), next);
    }

    // As of the assessment's own date, so that what moves is the edition's doing and not the calendar's.
    private static Impact.Affected under(Edition edition, LiveAssessment rating) {
        Assessment stored = rating.assessment();
        try {
            Assessment result = Assessor.assessUnder(
                    edition, rating.subject().kind(), stored.profile(), stored.submission(), stored.asOf());
            return new Impact.Affected(
                    rating, effect(edition.scale(), stored.grade(), result.grade()), result, List.of());
        } catch (Refusal refusal) {
            return new Impact.Affected(rating, Impact.Effect.REFUSED, null, refusal.faults());
        }
    }

    private static Impact.Effect effect(Scale scale, String was, String now) {
        if (was.equals(now)) {
            return Impact.Effect.UNCHANGED;
        }
        Optional<Integer> from = scale.grade(was).filter(Grade::ordered).map(scale::place);
        Optional<Integer> to = scale.grade(now).filter(Grade::ordered).map(scale::place);
        if (from.isEmpty() || to.isEmpty()) {
            return Impact.Effect.CHANGED;
        }
        return to.get() < from.get() ? Impact.Effect.UP : Impact.Effect.DOWN;
    }
}
