package org.esgrating.web.pages.edition;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.esgrating.register.approval.Closings;
import org.esgrating.register.approval.Proposed;
import org.esgrating.register.edition.EditionChanges;
import org.esgrating.register.edition.EditionChangesService;
import org.esgrating.register.edition.EditionProposal;
import org.esgrating.register.edition.EditionService;
import org.esgrating.register.edition.Impact;
import org.esgrating.register.edition.ImpactService;
import org.esgrating.register.proposal.ProposalStatus;
import org.esgrating.web.pages.committee.DecisionPage;
import org.jspecify.annotations.Nullable;

/** One proposed edition: what it would do to the live ratings, and the decision on it. */
@Named
@RequestScoped
public class EditionProposalPage extends DecisionPage {

    private static final int PAGE = 200;

    @Inject
    EditionService editions;

    @Inject
    ImpactService impacts;

    @Inject
    EditionChangesService checks;

    private @Nullable EditionProposal proposal;
    private @Nullable Impact impact;
    private @Nullable EditionChanges changes;

    @Override
    protected void load(long id) {
        EditionProposal shown = getProposal();
        if (parameters.optional("download") != null) {
            EditionsPage.download(shown.methodology(), shown.name(), editions.proposedDefinition(id));
        } else if (shown.status() == ProposalStatus.PENDING || shown.status() == ProposalStatus.APPROVED) {
            long after = parameters.optional("after") == null ? 0 : parameters.whole("after");
            notices.attempt(() -> {
                changes = checks.changes(id);
                impact = impacts.impact(id, after, PAGE);
            });
        }
    }

    @Override
    protected Closings<? extends Proposed> closings() {
        return new Closings<>(editions::approve, editions::reject, editions::cancel);
    }

    public EditionProposal getProposal() {
        if (proposal == null) {
            proposal = editions.proposal(parameters.whole("id"));
        }
        return proposal;
    }

    public String getAddress() {
        return "/editions/proposal?id=" + getProposal().id();
    }

    public @Nullable Impact getImpact() {
        return impact;
    }

    public @Nullable EditionChanges getChanges() {
        return changes;
    }
}
