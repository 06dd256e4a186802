package org.esgrating.register.comparison;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import org.esgrating.access.Roles;
import org.esgrating.advice.Comparison;
import org.esgrating.register.action.EvidenceService;

/** Compares stored ratings, for those who may see the answers of both. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.ANALYST, Roles.COMMITTEE})
public class ComparisonService {

    @Inject
    EvidenceService evidence;

    /**
     * Scores the assessments behind two actions again, each under its own edition, and attributes the change to factors.
     *
     * @throws Refusal if they are of different methodologies, or one has no score
     */
    public RatingComparison compare(long beforeActionId, long afterActionId) {
        return new RatingComparison(
                evidence.evidence(beforeActionId).action(),
                evidence.evidence(afterActionId).action(),
                Comparison.of(evidence.result(beforeActionId), evidence.result(afterActionId)));
    }
}
