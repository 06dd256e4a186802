package org.esgrating.web.pages.edition;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.esgrating.access.Roles;
import org.esgrating.register.edition.EditionProposal;
import org.esgrating.register.edition.EditionService;
import org.esgrating.register.edition.Impact;
import org.esgrating.register.edition.ImpactService;
import org.esgrating.register.proposal.ProposalStatus;
import org.esgrating.web.pages.shell.Messages;
import org.esgrating.web.pages.shell.Notices;
import org.esgrating.web.pages.shell.Replies;
import org.esgrating.web.pages.shell.RequestParameters;
import org.esgrating.web.pages.shell.Visitor;
import org.jspecify.annotations.Nullable;

/** One proposed edition: what it would do to the live ratings, and the decision on it. */
@Named
@RequestScoped
public class EditionProposalPage {

    private static final int PAGE = 200;

    @Inject
    EditionService editions;

    @Inject
    ImpactService impacts;

    @Inject
    Visitor visitor;

    @Inject
    RequestParameters parameters;

    @Inject
    Notices notices;

    @Inject
    Messages messages;

    private EditionProposal proposal;
    private @Nullable Impact impact;
    private String reason = "";

    @PostConstruct
    void load() {
        proposal = editions.proposal(parameters.whole("id"));
    }

    public void prepare() {
        if (parameters.optional("download") != null) {
            EditionsPage.download(proposal.methodology(), proposal.name(), editions.proposedDefinition(proposal.id()));
        } else if (isPending() || proposal.status() == ProposalStatus.APPROVED) {
            long after = parameters.optional("after") == null ? 0 : parameters.whole("after");
            notices.attempt(() -> impact = impacts.impact(proposal.id(), after, PAGE));
        }
    }

    public void approve() {
        close("approved", () -> editions.approve(proposal.id(), reason, null));
    }

    public void reject() {
        close("rejected", () -> editions.reject(proposal.id(), reason, null));
    }

    public void cancel() {
        close("cancelled", () -> editions.cancel(proposal.id(), reason, null));
    }

    public EditionProposal getProposal() {
        return proposal;
    }

    public String getAddress() {
        return "/editions/proposal?id=" + proposal.id();
    }

    public boolean isPending() {
        return proposal.status() == ProposalStatus.PENDING;
    }

    public boolean isOwn() {
        return proposal.author().equals(visitor.getName());
    }

    public boolean isDecider() {
        return visitor.has(Roles.COMMITTEE) && !isOwn();
    }

    public @Nullable Impact getImpact() {
        return impact;
    }

    public List<Impact.Effect> getEffects() {
        return List.of(Impact.Effect.values());
    }

    public String getReason() {
        return reason;
    }

    public void setReason(String reason) {
        this.reason = reason;
    }

    private void close(String done, Runnable call) {
        if (notices.attempt(call)) {
            notices.done(messages.get("editions", done));
            Replies.redirect(getAddress());
        }
    }
}
