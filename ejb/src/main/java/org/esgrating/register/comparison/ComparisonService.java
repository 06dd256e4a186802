package org.esgrating.register.comparison;

import static java.util.Objects.requireNonNull;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.Optional;
import org.esgrating.access.Roles;
import org.esgrating.advice.Comparison;
import org.esgrating.register.action.EditionArchive;
import org.esgrating.register.action.Evidence;
import org.esgrating.register.action.EvidenceService;
import org.esgrating.register.proposal.ProposalDetails;
import org.esgrating.register.proposal.ProposalService;
import org.esgrating.register.rating.Assessment;
import org.esgrating.scoring.scorecard.About;
import org.jspecify.annotations.Nullable;

/** Compares stored ratings, for those who may see the answers of both. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.ANALYST, Roles.COMMITTEE})
public class ComparisonService {

    @Inject
    EvidenceService evidence;

    @Inject
    ProposalService proposals;

    @Inject
    EditionArchive editions;

    /** A proposal's assessment against the one that it follows or corrects; empty unless both have a score. */
    public Optional<Comparison> ofProposal(long proposalId) {
        ProposalDetails details = proposals.get(proposalId);
        Assessment last = details.lastAssessment();
        Assessment next = details.proposal().entry().assessment();
        if (last == null || next == null || last.figures() == null || next.figures() == null) {
            return Optional.empty();
        }
        String methodology = details.proposal().methodology();
        return Optional.of(Comparison.of(
                editions.recompute(methodology, last, true), editions.recompute(methodology, next, true)));
    }

    /**
     * Scores the assessments behind two actions again, each under its own edition, and attributes the change to factors.
     *
     * @throws Refusal if they are of different methodologies, or one has no score
     */
    public RatingComparison compare(long beforeActionId, long afterActionId) {
        Evidence before = evidence.evidence(beforeActionId);
        Evidence after = evidence.evidence(afterActionId);
        Comparison comparison = Comparison.of(evidence.result(beforeActionId), evidence.result(afterActionId));
        return new RatingComparison(
                before.action(),
                after.action(),
                comparison,
                causes(comparison, before.basis()).orElse(null));
    }

    /** What the edition did in the comparison that {@link #ofProposal} gives; empty unless it changed in between. */
    public Optional<Causes> causesOfProposal(long proposalId) {
        Assessment last = proposals.get(proposalId).lastAssessment();
        return ofProposal(proposalId).flatMap(comparison -> causes(comparison, last));
    }

    private Optional<Causes> causes(Comparison comparison, @Nullable Assessment earlier) {
        About later = comparison.after().methodology();
        return Causes.of(
                comparison, requireNonNull(earlier), editions.of(later.id()).withHash(later.hash()));
    }
}
